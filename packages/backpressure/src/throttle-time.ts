import { asyncScheduler, type MonoTypeOperatorFunction, type SchedulerLike, timer } from '@millrace/core';
import { checkScheduler, isScheduler, readNumber } from '@millrace/core/kit';
import { throttleBy, type ThrottleConfig } from './mechanisms/throttling';

/**
 * Emits a value, and then ignores the source for `duration` ms.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(throttleTime(10)); // 1
 * ```
 */
export function throttleTime<T>(
  duration: number,
  scheduler?: SchedulerLike,
  config?: ThrottleConfig,
): MonoTypeOperatorFunction<T>;
/** The same on the default scheduler, with the options in second place. */
export function throttleTime<T>(duration: number, config: ThrottleConfig): MonoTypeOperatorFunction<T>;
export function throttleTime<T>(
  duration: number,
  second: SchedulerLike | ThrottleConfig = asyncScheduler,
  config?: ThrottleConfig,
): MonoTypeOperatorFunction<T> {
  if (typeof second === 'object' && !isScheduler(second) && !config)
    return throttleTime(duration, asyncScheduler, second);
  duration = readNumber('throttleTime', 'duration', duration);
  checkScheduler('throttleTime', second);
  const window = timer(duration, second as SchedulerLike);
  return throttleBy('throttleTime', () => window, config);
}
