import { asyncScheduler, type OperatorFunction, type SchedulerLike } from '@millrace/core';
import { checkScheduler, ForwardingSink, operator, type Sink } from '@millrace/core/kit';

/** A value with the time that passed before it. */
export interface TimeInterval<T> {
  value: T;
  /** Milliseconds since the previous value or, for the first, since subscription. */
  interval: number;
}

/**
 * Pairs each value with the time since the one before it.
 *
 * @example
 * ```ts
 * timer(100).pipe(timeInterval()); // { value: 0, interval: 100 }
 * ```
 */
export function timeInterval<T>(
  scheduler: SchedulerLike = asyncScheduler,
): OperatorFunction<T, TimeInterval<T>> {
  checkScheduler('timeInterval', scheduler);
  return operator((downstream) => new TimeIntervalSink(downstream, scheduler));
}

class TimeIntervalSink<T> extends ForwardingSink<T, TimeInterval<T>> {
  private previous: number;

  constructor(
    downstream: Sink<TimeInterval<T>>,
    private readonly scheduler: SchedulerLike,
  ) {
    super(downstream);
    this.previous = scheduler.now();
  }

  next(value: T): void {
    const now = this.scheduler.now();
    const interval = now - this.previous;
    this.previous = now;
    this.downstream.next({ value, interval });
  }
}
