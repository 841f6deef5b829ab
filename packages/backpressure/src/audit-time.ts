import { asyncScheduler, type MonoTypeOperatorFunction, type SchedulerLike, timer } from '@millrace/core';
import { checkScheduler, readNumber } from '@millrace/core/kit';
import { auditBy } from './mechanisms/throttling';

/**
 * After a value, waits `duration` ms, and then emits the newest.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(auditTime(10)); // 3, after 10 ms
 * ```
 */
export function auditTime<T>(
  duration: number,
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  duration = readNumber('auditTime', 'duration', duration);
  checkScheduler('auditTime', scheduler);
  const window = timer(duration, scheduler);
  return auditBy('auditTime', () => window);
}
