import type { OperatorFunction, SchedulerLike } from '@millrace/core';
import { batches } from './mechanisms/batches';
import { byTime } from './mechanisms/by-time';

/**
 * Emits the values of every `timeSpan` ms as an array, even an empty one.
 *
 * @example
 * ```ts
 * interval(20).pipe(take(3), bufferTime(50)); // [0, 1] [2]
 * ```
 */
export function bufferTime<T>(timeSpan: number, scheduler?: SchedulerLike): OperatorFunction<T, T[]>;
/** Opens a batch every `creationInterval` ms, so that they may overlap or leave gaps. */
export function bufferTime<T>(
  timeSpan: number,
  creationInterval: number | null | undefined,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T[]>;
/** Also closes a batch as soon as it has `maxSize` values. */
export function bufferTime<T>(
  timeSpan: number,
  creationInterval: number | null | undefined,
  maxSize: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T[]>;
export function bufferTime<T>(timeSpan: number, ...rest: unknown[]): OperatorFunction<T, T[]> {
  return batches('bufferTime', byTime('bufferTime', timeSpan, rest));
}
