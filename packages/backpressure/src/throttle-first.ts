import type { MonoTypeOperatorFunction, SchedulerLike } from '@millrace/core';
import { throttleFor } from './mechanisms/throttling';

/**
 * Emits a value, and then nothing for `ms` milliseconds. It is RxJava's name for `throttle(ms)`.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(throttleFirst(10)); // 1
 * ```
 */
export function throttleFirst<T>(ms: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T> {
  return throttleFor('throttleFirst', ms, 'lead', scheduler);
}
