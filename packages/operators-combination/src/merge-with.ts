import type { ObservableInputTuple, OperatorFunction } from '@millrace/core';
import { traced } from '@millrace/core/kit';
import { readInputs } from './mechanisms/inputs';
import { join } from './mechanisms/join-sink';

/**
 * Emits from the source and the others as their values come, and completes after the last.
 *
 * @example
 * ```ts
 * timer(20).pipe(mergeWith(of('fast'))); // fast 0
 * ```
 */
export function mergeWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
export function mergeWith(...others: unknown[]): OperatorFunction<unknown, unknown> {
  const sources = readInputs('mergeWith', others);
  return traced((source) => join([source, ...sources], Infinity));
}
