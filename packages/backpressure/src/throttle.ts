import {
  isObservable,
  isReflex,
  type MonoTypeOperatorFunction,
  type Observable,
  type ObservableInput,
  type ReadonlyReflex,
  type SchedulerLike,
} from '@millrace/core';
import { applyTo, argumentError, isNumeric } from '@millrace/core/kit';
import { settingAndScheduler } from './mechanisms/arguments';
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
export function throttle<T>(ms: number, scheduler: SchedulerLike): MonoTypeOperatorFunction<T>;
/**
 * Derives a value that changes less often. The default mode is `'responsive'`, which ends on the last write.
 *
 * @example
 * ```ts
 * const x = reflex({ initialValue: 0 });
 * throttle(x, 100).subscribe(console.log); // 0 1, and 3 after 100 ms
 * for (const n of [1, 2, 3]) x.setValue(n);
 * ```
 */
export function throttle<T>(
  source: ReadonlyReflex<T>,
  ms: number,
  mode?: ThrottleMode,
  scheduler?: SchedulerLike,
): ReadonlyReflex<T>;
export function throttle<T>(
  source: ReadonlyReflex<T>,
  ms: number,
  scheduler: SchedulerLike,
): ReadonlyReflex<T>;
export function throttle<T>(
  source: ReadonlyReflex<T>,
  durationSelector: (value: T) => ObservableInput<unknown>,
  config?: ThrottleConfig,
): ReadonlyReflex<T>;
/** The same as `source.pipe(throttle(…))`. */
export function throttle<T>(
  source: Observable<T>,
  ms: number,
  mode?: ThrottleMode,
  scheduler?: SchedulerLike,
): Observable<T>;
export function throttle<T>(source: Observable<T>, ms: number, scheduler: SchedulerLike): Observable<T>;
export function throttle<T>(
  source: Observable<T>,
  durationSelector: (value: T) => ObservableInput<unknown>,
  config?: ThrottleConfig,
): Observable<T>;
export function throttle<T>(
  duration: number | ((value: T) => ObservableInput<unknown>) | Observable<T>,
  ...rest: unknown[]
): MonoTypeOperatorFunction<T> | Observable<unknown> {
  if (isObservable(duration) && rest.length > 0) {
    if (!isReflex(duration) || !isNumeric(rest[0])) return applyTo(duration, 'throttle', throttle, rest);
    const [mode, scheduler] = settingAndScheduler<ThrottleMode>(rest.slice(1));
    return applyTo(duration, 'throttle', throttle, [rest[0], mode ?? 'responsive', scheduler]);
  }
  if (typeof duration === 'function') return throttleBy('throttle', duration, rest[0] as ThrottleConfig);
  const [mode, scheduler] = settingAndScheduler<ThrottleMode>(rest);
  if (isNumeric(duration)) return throttleFor('throttle', Number(duration), mode ?? 'lead', scheduler);
  throw argumentError('throttle', 'duration', 'a function or a number of milliseconds', duration);
}
