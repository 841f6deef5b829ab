import type { ObservableInput, ObservedValueOf, OperatorFunction, QueueOptions } from '@millrace/core';
import type { Projection } from './flatten';
import { merging, readTurns } from './merge-sink';

/**
 * Turns each value into an inner stream, and runs them one after another. The source is paused once 128
 * values wait.
 *
 * @example
 * ```ts
 * of(30, 10).pipe(concatMap((ms) => timer(ms).pipe(map(() => ms)))); // 30 10
 * ```
 */
export function concatMap<T, O extends ObservableInput<unknown>>(
  project: Projection<T, O>,
  options?: QueueOptions,
): OperatorFunction<T, ObservedValueOf<O>>;
export function concatMap<T, R>(
  project: Projection<T, ObservableInput<R>>,
  options?: QueueOptions,
): OperatorFunction<T, R> {
  return merging('concatMap', project, readTurns('concatMap', options));
}
