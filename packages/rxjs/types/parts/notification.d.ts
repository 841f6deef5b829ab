import type { CompleteNotification, ErrorNotification, NextNotification, PartialObserver } from './common';
import type { Observable } from './streams';

/** @deprecated Use `'N'`, `'E'` and `'C'`. */
export enum NotificationKind {
  NEXT = 'N',
  ERROR = 'E',
  COMPLETE = 'C',
}

/** @deprecated Use plain objects, such as `{ kind: 'N', value }`. */
export class Notification<T> {
  readonly kind: 'N' | 'E' | 'C';
  readonly value?: T | undefined;
  readonly error?: any;
  /** @deprecated Compare `kind` with `'N'`. */
  readonly hasValue: boolean;
  /** @deprecated Write `{ kind: 'N', value }`. */
  constructor(kind: 'N', value?: T);
  /** @deprecated Write `{ kind: 'E', error }`. */
  constructor(kind: 'E', value: undefined, error: any);
  /** @deprecated Write `{ kind: 'C' }`. */
  constructor(kind: 'C');
  /** Calls the callback of `observer` that goes with this event. */
  observe(observer: PartialObserver<T>): void;
  /** @deprecated Use `observe`. */
  do(next: (value: T) => void, error: (error: any) => void, complete: () => void): void;
  /** @deprecated Use `observe`. */
  do(next: (value: T) => void, error: (error: any) => void): void;
  /** @deprecated Use `observe`. */
  do(next: (value: T) => void): void;
  /** @deprecated Use `observe`. */
  accept(next: (value: T) => void, error: (error: any) => void, complete: () => void): void;
  /** @deprecated Use `observe`. */
  accept(next: (value: T) => void, error: (error: any) => void): void;
  /** @deprecated Use `observe`. */
  accept(next: (value: T) => void): void;
  /** @deprecated Use `observe`. */
  accept(observer: PartialObserver<T>): void;
  /** @deprecated Use `of(notification).pipe(dematerialize())`. */
  toObservable(): Observable<T>;
  /** @deprecated Write `{ kind: 'N', value }`. */
  static createNext<T>(value: T): Notification<T> & NextNotification<T>;
  /** @deprecated Write `{ kind: 'E', error }`. */
  static createError(error?: any): Notification<never> & ErrorNotification;
  /** @deprecated Write `{ kind: 'C' }`. */
  static createComplete(): Notification<never> & CompleteNotification;
}
