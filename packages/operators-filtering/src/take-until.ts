import type { MonoTypeOperatorFunction, Observable, ObservableInput, SchedulerLike } from '@millrace/core';
import {
  argumentError,
  type Flow,
  flushBeforeCancel,
  fromArgument,
  listen,
  LookaheadSink,
  operator,
  type Sink,
} from '@millrace/core/kit';
import { notifierAt } from './mechanisms/notifier';
import { takeWhile } from './take-while';

/** The options of `takeUntil` with a notifier. */
export interface TakeUntilOptions {
  /** Whether to stop also when the notifier completes without a value. The default is `false`. */
  onComplete?: boolean | undefined;
}

/** The options of `takeUntil` with a predicate. */
export interface TakeUntilPredicateOptions {
  /** Whether to emit the value that ends the stream. The default is `false`. */
  inclusive?: boolean | undefined;
}

/**
 * Emits values until `notifier` emits, and completes. If it emits at once, the source is never subscribed.
 * Results that have arrived and wait for a slow consumer still go out; a collection stops where it stands.
 *
 * @example
 * ```ts
 * interval(100).pipe(takeUntil(timer(250))); // 0 1
 * range(1, 9).pipe(takeUntil((n) => n > 2)); // 1 2
 * ```
 */
export function takeUntil<T>(
  notifier: ObservableInput<unknown>,
  options?: TakeUntilOptions,
): MonoTypeOperatorFunction<T>;
/** Emits values until `date`, and completes. */
export function takeUntil<T>(date: Date, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;
/** Emits values until one passes `predicate`, and completes. */
export function takeUntil<T>(
  predicate: (value: T, index: number) => boolean,
  options?: TakeUntilPredicateOptions,
): MonoTypeOperatorFunction<T>;
export function takeUntil<T>(
  end: ObservableInput<unknown> | Date | ((value: T, index: number) => boolean),
  second?: TakeUntilOptions | TakeUntilPredicateOptions | SchedulerLike,
): MonoTypeOperatorFunction<T> {
  if (import.meta.dropIn) return untilNotified(end as ObservableInput<unknown>, false);
  if (end instanceof Date)
    return takeUntil(notifierAt('takeUntil', 'date', end, second as SchedulerLike | undefined));
  if (second !== undefined && Object(second) !== second)
    throw argumentError('takeUntil', 'options', 'an object', second);
  const { inclusive, onComplete = false } = (second ?? {}) as TakeUntilOptions & TakeUntilPredicateOptions;
  if (typeof end === 'function') return takeWhile((value, index) => !end(value, index), inclusive);
  return untilNotified(end, onComplete);
}

function untilNotified<T>(end: ObservableInput<unknown>, onComplete: boolean): MonoTypeOperatorFunction<T> {
  const notifier = fromArgument('takeUntil', 'notifier', end);
  // The notifier's flow is made before the source's, so that it is torn down first.
  return operator(
    (downstream) => new TakeUntilSink(downstream, notifier, onComplete, downstream.flow.fork()),
  );
}

class TakeUntilSink<T> extends LookaheadSink<T> {
  constructor(
    downstream: Sink<T>,
    private readonly notifier: Observable<unknown>,
    private readonly onComplete: boolean,
    private readonly listening: Flow,
  ) {
    super('takeUntil', downstream);
  }

  override start(source: Observable<T>): void {
    listen(this.notifier, this.listening, {
      next: () => this.stop(() => this.complete()),
      error: (error) => this.stop(() => this.error(error)),
      complete: () => {
        if (this.onComplete) this.stop(() => this.complete());
      },
    });
    if (!this.flow.closed) source.attach(this);
  }

  /** What has arrived goes out first. So does the source's own end, if that has arrived too. */
  private stop(end: () => void): void {
    if (!this.flow.closed) flushBeforeCancel(this.flow);
    if (!this.flow.closed) end();
  }
}
