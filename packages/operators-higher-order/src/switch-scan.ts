import type { ObservableInput, ObservedValueOf, OperatorFunction } from '@millrace/core';
import { type InnerAccumulator, scanning } from './scanning';
import { SwitchSink } from './switch-sink';

/**
 * Like `scan`, for an accumulator that returns a stream. Each value of that stream is emitted, and becomes the
 * total. A new source value cancels the stream before it, as in `switchMap`.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(switchScan((total, n) => of(total + n), 0)); // 1 3 6
 * ```
 */
export function switchScan<T, R, O extends ObservableInput<unknown>>(
  accumulator: InnerAccumulator<T, R, O>,
  seed: R,
): OperatorFunction<T, ObservedValueOf<O>>;
export function switchScan<T, R>(
  accumulator: InnerAccumulator<T, R, ObservableInput<R>>,
  seed: R,
): OperatorFunction<T, R> {
  return scanning(
    'switchScan',
    accumulator,
    seed,
    (downstream, project) => new SwitchSink('switchScan', downstream, project),
  );
}
