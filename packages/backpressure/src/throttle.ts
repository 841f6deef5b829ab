import {
  argumentError,
  type MonoTypeOperatorFunction,
  type ObservableInput,
  type SchedulerLike,
} from '@millrace/core';
import { throttleBy, type ThrottleConfig, throttleFor, type ThrottleMode } from './mechanisms/throttling';

/**
 * Emits a value, and then ignores the source until the stream that `durationSelector` gives for it emits.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(throttle(() => timer(10), { trailing: true })); // 1, and 3 after 10 ms
 * ```
 */
export function throttle<T>(
  durationSelector: (value: T) => ObservableInput<unknown>,
  config?: ThrottleConfig,
): MonoTypeOperatorFunction<T>;
/**
 * Thins the source out with windows of `ms` milliseconds. The default mode, `'lead'`, emits the first of each.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(throttle(10, 'both')); // 1, and 3 after 10 ms
 * ```
 */
export function throttle<T>(
  ms: number,
  mode?: ThrottleMode,
  scheduler?: SchedulerLike,
): MonoTypeOperatorFunction<T>;
export function throttle<T>(
  duration: number | ((value: T) => ObservableInput<unknown>),
  how?: ThrottleMode | ThrottleConfig,
  scheduler?: SchedulerLike,
): MonoTypeOperatorFunction<T> {
  if (typeof duration === 'function') return throttleBy('throttle', duration, how as ThrottleConfig);
  if (typeof duration === 'number')
    return throttleFor('throttle', duration, (how ?? 'lead') as ThrottleMode, scheduler);
  throw argumentError('throttle', 'duration', 'a function or a number of milliseconds', duration);
}
