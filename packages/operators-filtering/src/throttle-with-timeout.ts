import { asyncScheduler, type MonoTypeOperatorFunction, type SchedulerLike } from '@millrace/core';
import { debounceByTime } from './mechanisms/debouncing';

/**
 * RxJava's name for `debounceTime`.
 *
 * @example
 * ```ts
 * of('h', 'he', 'hey').pipe(throttleWithTimeout(300)); // hey
 * ```
 */
export function throttleWithTimeout<T>(
  ms: number,
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  return debounceByTime('throttleWithTimeout', ms, scheduler);
}
