import { EMPTY, type Observable, type Observer, of, throwError } from '@millrace/core';

export const NotificationKind = { NEXT: 'N', ERROR: 'E', COMPLETE: 'C' };

let completion: Notification<never> | undefined;

/** An event of a stream, as an object with methods. */
export class Notification<T> {
  readonly hasValue: boolean;

  constructor(
    readonly kind: string,
    readonly value?: T,
    readonly error?: unknown,
  ) {
    this.hasValue = kind === 'N';
  }

  static createNext<T>(value: T): Notification<T> {
    return new Notification('N', value);
  }

  static createError(error?: unknown): Notification<never> {
    return new Notification<never>('E', undefined, error);
  }

  static createComplete(): Notification<never> {
    return (completion ??= new Notification<never>('C'));
  }

  observe(observer: Partial<Observer<T>>): void {
    if (this.kind === 'N') observer.next?.(this.value as T);
    else if (this.kind === 'E') observer.error?.(this.error);
    else observer.complete?.();
  }

  do(next?: (value: T) => void, error?: (error: unknown) => void, complete?: () => void): void {
    this.observe({ next, error, complete });
  }

  accept(
    first?: Partial<Observer<T>> | ((value: T) => void),
    error?: (error: unknown) => void,
    complete?: () => void,
  ): void {
    if (first && typeof first === 'object') this.observe(first);
    else this.do(first, error, complete);
  }

  toObservable(): Observable<T> {
    if (this.kind === 'N') return of(this.value as T);
    if (this.kind === 'E') return throwError(() => this.error);
    if (this.kind === 'C') return EMPTY;
    throw new TypeError(`Notification: kind must be "N", "E" or "C", but got ${this.kind}`);
  }
}
