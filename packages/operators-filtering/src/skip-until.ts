import type { MonoTypeOperatorFunction, Observable, ObservableInput, SchedulerLike } from '@millrace/core';
import { type Flow, ForwardingSink, fromArgument, listen, operator, type Sink } from '@millrace/core/kit';
import { notifierAt } from './mechanisms/notifier';
import { skipWhile } from './skip-while';

/**
 * Ignores values until `notifier` emits.
 *
 * @example
 * ```ts
 * interval(100).pipe(skipUntil(timer(250)), take(2)); // 2 3
 * range(1, 9).pipe(skipUntil((n) => n > 7)); // 8 9
 * ```
 */
export function skipUntil<T>(notifier: ObservableInput<unknown>): MonoTypeOperatorFunction<T>;
/** Ignores values until `date`. */
export function skipUntil<T>(date: Date, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;
/** Ignores values until one passes `predicate`. That one is the first to be emitted. */
export function skipUntil<T>(predicate: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T>;
export function skipUntil<T>(
  start: ObservableInput<unknown> | Date | ((value: T, index: number) => boolean),
  scheduler?: SchedulerLike,
): MonoTypeOperatorFunction<T> {
  if (!import.meta.dropIn && typeof start === 'function')
    return skipWhile((value, index) => !start(value, index));
  const notifier =
    !import.meta.dropIn && start instanceof Date
      ? notifierAt('skipUntil', 'date', start, scheduler)
      : fromArgument('skipUntil', 'notifier', start as ObservableInput<unknown>);
  // The notifier's flow is made before the source's, so that it is torn down first.
  return operator((downstream) => new SkipUntilSink(downstream, notifier, downstream.flow.fork()));
}

class SkipUntilSink<T> extends ForwardingSink<T> {
  private skipping = true;

  constructor(
    downstream: Sink<T>,
    private readonly notifier: Observable<unknown>,
    private readonly listening: Flow,
  ) {
    super(downstream);
  }

  override start(source: Observable<T>): void {
    listen(this.notifier, this.listening, {
      next: () => {
        this.listening.unsubscribe();
        this.skipping = false;
      },
      error: (error) => this.fail(error),
    });
    if (import.meta.dropIn || !this.flow.closed) source.attach(this);
  }

  next(value: T): void {
    if (!this.skipping) this.downstream.next(value);
  }
}
