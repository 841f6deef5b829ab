import type { ObservableInputTuple, OperatorFunction } from '@millrace/core';
import { traced } from '@millrace/core/kit';
import { readInputs } from './mechanisms/inputs';
import { join } from './mechanisms/join-sink';

/**
 * Goes on with each of the others in turn, once the source has completed.
 *
 * @example
 * ```ts
 * of(1).pipe(concatWith(of(2), [3, 4])); // 1 2 3 4
 * ```
 */
export function concatWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
export function concatWith(...others: unknown[]): OperatorFunction<unknown, unknown> {
  const sources = readInputs('concatWith', others);
  return traced((source) => join([source, ...sources], 1));
}
