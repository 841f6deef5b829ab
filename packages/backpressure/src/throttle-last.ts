import type { MonoTypeOperatorFunction, SchedulerLike } from '@millrace/core';
import { sampleEvery } from './mechanisms/sampling';

/**
 * Emits the last value of every period of `ms` milliseconds that has one. It is RxJava's name for `sample(ms)`.
 *
 * @example
 * ```ts
 * interval(20).pipe(throttleLast(50), take(1)); // 1
 * ```
 */
export function throttleLast<T>(ms: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T> {
  return sampleEvery('throttleLast', ms, {}, scheduler);
}
