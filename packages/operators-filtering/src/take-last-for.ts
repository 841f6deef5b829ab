import { asyncScheduler, type MonoTypeOperatorFunction, type SchedulerLike } from '@millrace/core';
import {
  argumentError,
  checkScheduler,
  isScheduler,
  operator,
  readCount,
  readNumber,
  type Sink,
} from '@millrace/core/kit';
import { TimedTailSink } from './mechanisms/tail';

/** The options of `takeLastFor`. */
export interface TakeLastForOptions {
  /** The most values to keep: the newest. The default is no limit. */
  count?: number | undefined;
  /** The clock to go by. */
  scheduler?: SchedulerLike | undefined;
}

/**
 * When the source completes, emits the values that came less than `ms` before that.
 *
 * @example
 * ```ts
 * interval(100).pipe(take(5), takeLastFor(250)); // 2 3 4
 * interval(100).pipe(take(5), takeLastFor(250, { count: 2 })); // 3 4
 * ```
 */
export function takeLastFor<T>(
  ms: number,
  options: TakeLastForOptions | SchedulerLike = {},
): MonoTypeOperatorFunction<T> {
  ms = readNumber('takeLastFor', 'ms', ms, 0);
  if (Object(options) !== options) throw argumentError('takeLastFor', 'options', 'an object', options);
  const { count = Infinity, scheduler = asyncScheduler }: TakeLastForOptions = isScheduler(options)
    ? { scheduler: options }
    : options;
  const most = readCount('takeLastFor', 'count', count, 0);
  checkScheduler('takeLastFor', scheduler);
  return operator((downstream) => new TakeLastForSink(downstream, ms, scheduler, most));
}

class TakeLastForSink<T> extends TimedTailSink<T> {
  constructor(
    downstream: Sink<T>,
    ms: number,
    scheduler: SchedulerLike,
    private readonly count: number,
  ) {
    super('takeLastFor', downstream, ms, scheduler);
  }

  override next(value: T): void {
    super.next(value);
    if (this.values.size <= this.count) return;
    this.arrivals.shift();
    this.expire();
  }

  override complete(): void {
    this.trim();
    this.due = this.values.size;
    super.complete();
  }

  protected expire(): void {
    this.values.shift();
  }
}
