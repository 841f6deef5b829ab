import {
  identity,
  type ObservableInput,
  type ObservedValueOf,
  type OperatorFunction,
  type ReadonlyReflex,
} from '@millrace/core';
import { type ConcurrencyOptions, readConcurrency } from './mechanisms/limits';
import { merging } from './mechanisms/merge-sink';

/**
 * Emits from all the streams that the source emits, as their values come. With a concurrency, further streams
 * wait, and the source is paused once 128 do.
 *
 * @example
 * ```ts
 * of(timer(20), of('now')).pipe(mergeAll()); // now 0
 * ```
 */
export function mergeAll<O extends ObservableInput<unknown>>(
  options?: number | ReadonlyReflex<number> | ConcurrencyOptions,
): OperatorFunction<O, ObservedValueOf<O>>;
export function mergeAll<T>(
  options?: number | ReadonlyReflex<number> | ConcurrencyOptions,
): OperatorFunction<ObservableInput<T>, T> {
  return merging<ObservableInput<T>, T>('mergeAll', identity, readConcurrency('mergeAll', options));
}
