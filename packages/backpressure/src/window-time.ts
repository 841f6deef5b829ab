import type { Observable, OperatorFunction, SchedulerLike } from '@millrace/core';
import { byTime } from './mechanisms/by-time';
import { windows } from './mechanisms/windows';

/**
 * Splits the source into streams that last `timeSpan` ms.
 *
 * @example
 * ```ts
 * interval(20).pipe(
 *   take(3),
 *   windowTime(50),
 *   mergeMap((window) => window.pipe(toArray())),
 * ); // [0, 1] [2]
 * ```
 */
export function windowTime<T>(
  timeSpan: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, Observable<T>>;
/** Opens a window every `creationInterval` ms, so that they may overlap or leave gaps. */
export function windowTime<T>(
  timeSpan: number,
  creationInterval: number | null | undefined,
  scheduler?: SchedulerLike,
): OperatorFunction<T, Observable<T>>;
/** Also closes a window as soon as it has `maxSize` values. */
export function windowTime<T>(
  timeSpan: number,
  creationInterval: number | null | undefined,
  maxSize: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, Observable<T>>;
export function windowTime<T>(timeSpan: number, ...rest: unknown[]): OperatorFunction<T, Observable<T>> {
  return windows('windowTime', byTime('windowTime', timeSpan, rest));
}
