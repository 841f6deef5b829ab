import type { MonoTypeOperatorFunction, Observable, ObservableInput, SchedulerLike } from '@millrace/core';
import { argumentError, ForwardingSink, fromArgument, listen, operator, type Sink } from '@millrace/core/kit';
import { notifierAt } from './notifier';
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
  if (end instanceof Date)
    return takeUntil(notifierAt('takeUntil', 'date', end, second as SchedulerLike | undefined));
  if (second !== undefined && Object(second) !== second)
    throw argumentError('takeUntil', 'options', 'an object', second);
  const { inclusive, onComplete = false } = (second ?? {}) as TakeUntilOptions & TakeUntilPredicateOptions;
  if (typeof end === 'function') return takeWhile((value, index) => !end(value, index), inclusive);
  const notifier = fromArgument('takeUntil', 'notifier', end);
  return operator((downstream) => new TakeUntilSink(downstream, notifier, onComplete));
}

class TakeUntilSink<T> extends ForwardingSink<T> {
  constructor(
    downstream: Sink<T>,
    private readonly notifier: Observable<unknown>,
    private readonly onComplete: boolean,
  ) {
    // No branch: it would be older than the notifier's fork, and the notifier is to be torn down first.
    super(downstream, downstream.flow);
  }

  override start(source: Observable<T>): void {
    listen(this.notifier, this.output.fork(), {
      next: () => this.finish(),
      error: (error) => this.fail(error),
      complete: () => {
        if (this.onComplete) this.finish();
      },
    });
    if (!this.flow.closed) source.attach(this);
  }

  next(value: T): void {
    this.downstream.next(value);
  }
}
