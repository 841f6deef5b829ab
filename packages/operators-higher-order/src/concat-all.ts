import { identity, type ObservableInput, type ObservedValueOf, type OperatorFunction } from '@millrace/core';
import { type ConcatOptions, readTurns } from './mechanisms/limits';
import { merging } from './mechanisms/merge-sink';

/**
 * Runs the streams that the source emits, one after another. The source is paused once 128 wait.
 *
 * @example
 * ```ts
 * of(timer(20), of('next')).pipe(concatAll()); // 0 next
 * ```
 */
export function concatAll<O extends ObservableInput<unknown>>(
  options?: ConcatOptions,
): OperatorFunction<O, ObservedValueOf<O>>;
export function concatAll<T>(options?: ConcatOptions): OperatorFunction<ObservableInput<T>, T> {
  return merging<ObservableInput<T>, T>('concatAll', identity, readTurns('concatAll', options));
}
