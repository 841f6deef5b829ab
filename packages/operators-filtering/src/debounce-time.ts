import { asyncScheduler, type MonoTypeOperatorFunction, type SchedulerLike } from '@millrace/core';
import { debounceByTime } from './mechanisms/debouncing';

/**
 * Emits the last value after `ms` of silence, or when the source completes. It never pauses its source.
 *
 * @example
 * ```ts
 * of('h', 'he', 'hey').pipe(debounceTime(300)); // hey
 * ```
 */
export function debounceTime<T>(
  ms: number,
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  return debounceByTime('debounceTime', ms, scheduler);
}
