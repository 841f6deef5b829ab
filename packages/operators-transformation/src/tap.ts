import {
  identity,
  type MonoTypeOperatorFunction,
  type Observable,
  type Observer,
  type Thrown,
} from '@millrace/core';
import { argumentError, ForwardingSink, operator, type Sink } from '@millrace/core/kit';

/** What `tap` can watch. */
export interface TapObserver<T> extends Observer<T> {
  /** Just before the source is subscribed. */
  subscribe: () => void;
  /** When the consumer leaves before the source has ended. */
  unsubscribe: () => void;
  /** At the end, whatever its cause. */
  finalize: () => void;
}

/**
 * Watches a stream without changing it. What a callback throws becomes the stream's error.
 *
 * @example
 * ```ts
 * of(1, 2).pipe(tap((n) => console.log('saw', n))); // 1 2
 * ```
 */
export function tap<T>(
  observer?: Partial<TapObserver<T>> | ((value: T) => void) | null,
): MonoTypeOperatorFunction<T>;
/** @deprecated Pass an observer: `tap({ next, error, complete })`. */
export function tap<T>(
  next?: ((value: T) => void) | null,
  error?: ((error: Thrown) => void) | null,
  complete?: (() => void) | null,
): MonoTypeOperatorFunction<T>;
export function tap<T>(
  observer?: Partial<TapObserver<T>> | ((value: T) => void) | null,
  error?: ((error: Thrown) => void) | null,
  complete?: (() => void) | null,
): MonoTypeOperatorFunction<T> {
  if (error ?? complete) return tap({ next: observer, error, complete } as Partial<Observer<T>>);
  if (observer == null) return identity;
  if (import.meta.dropIn && !observer) return identity;
  if (!import.meta.dropIn && Object(observer) !== observer)
    throw argumentError('tap', 'observer', 'a function or an object', observer);
  const callbacks = typeof observer === 'function' ? { next: observer } : observer;
  return operator((downstream) => new TapSink(downstream, callbacks), ['tap']);
}

class TapSink<T> extends ForwardingSink<T> {
  private ended = false;

  constructor(
    downstream: Sink<T>,
    private readonly observer: Partial<TapObserver<T>>,
  ) {
    // With a branch of its own, everything upstream is torn down before these callbacks run.
    super(downstream, (observer.unsubscribe ?? observer.finalize) && downstream.flow.branch());
  }

  override start(source: Observable<T>): void {
    const { observer } = this;
    try {
      observer.subscribe?.();
    } catch (error) {
      return this.fail(error);
    }
    if (this.flow !== this.output && !(import.meta.dropIn && this.output.closed)) {
      this.output.add(() => {
        if (!this.ended) observer.unsubscribe?.();
        observer.finalize?.();
      });
    }
    if (import.meta.dropIn || !this.flow.closed) source.attach(this);
  }

  next(value: T): void {
    try {
      this.observer.next?.(value);
    } catch (error) {
      return this.fail(error);
    }
    if (!this.output.closed) this.downstream.next(value);
  }

  override error(error: unknown): void {
    this.ended = true;
    try {
      this.observer.error?.(error);
    } catch (thrown) {
      return this.fail(thrown);
    }
    this.fail(error);
  }

  override complete(): void {
    this.ended = true;
    try {
      this.observer.complete?.();
    } catch (error) {
      return this.fail(error);
    }
    this.finish();
  }
}
