import { asyncScheduler, interval, type MonoTypeOperatorFunction, type SchedulerLike } from '@millrace/core';
import { checkScheduler, readNumber } from '@millrace/core/kit';
import { sampleOn } from './mechanisms/sampling';

/**
 * Emits the newest unseen value every `period` ms. Unlike `sample(ms)`, its timer runs all the time.
 *
 * @example
 * ```ts
 * interval(20).pipe(sampleTime(50), take(1)); // 1
 * ```
 */
export function sampleTime<T>(
  period: number,
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  period = readNumber('sampleTime', 'period', period);
  checkScheduler('sampleTime', scheduler);
  return sampleOn(interval(period, scheduler));
}
