import { asyncScheduler, type MonoTypeOperatorFunction, type SchedulerLike } from '@millrace/core';
import { checkScheduler, operator, readNumber } from '@millrace/core/kit';
import { TimedTailSink } from './mechanisms/tail';

/**
 * Drops the values that come less than `ms` before completion. It sets no timer: a value that has become
 * `ms` old is emitted at the next value, or at completion.
 *
 * @example
 * ```ts
 * interval(100).pipe(take(5), skipLastFor(250)); // 0 1
 * ```
 */
export function skipLastFor<T>(
  ms: number,
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  ms = readNumber('skipLastFor', 'ms', ms, 0);
  checkScheduler('skipLastFor', scheduler);
  return operator((downstream) => new SkipLastForSink('skipLastFor', downstream, ms, scheduler));
}

class SkipLastForSink<T> extends TimedTailSink<T> {
  override next(value: T): void {
    super.next(value);
    this.advance();
  }

  override complete(): void {
    this.trim();
    super.complete();
  }

  protected expire(): void {
    this.due++;
  }
}
