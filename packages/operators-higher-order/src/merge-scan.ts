import type { ObservableInput, OperatorFunction } from '@millrace/core';
import { type ConcurrencyOptions, mergeSink, readConcurrency } from './merge-sink';
import { type InnerAccumulator, scanning } from './scanning';

/**
 * Like `scan`, for an accumulator that returns a stream. Each value of that stream is emitted, and becomes the
 * total. The streams run side by side, as in `mergeMap`.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(mergeScan((total, n) => of(total + n), 0)); // 1 3 6
 * ```
 */
export function mergeScan<T, R>(
  accumulator: InnerAccumulator<T, R, ObservableInput<R>>,
  seed: R,
  options?: number | ConcurrencyOptions,
): OperatorFunction<T, R> {
  const limits = readConcurrency('mergeScan', options);
  return scanning('mergeScan', accumulator, seed, (downstream, project) =>
    mergeSink('mergeScan', downstream, project, limits),
  );
}
