import type { ObservableInputTuple, OperatorFunction } from '@millrace/core';
import { fromArgument, traced } from '@millrace/core/kit';
import { readInputs } from './mechanisms/inputs';
import { zipping } from './mechanisms/zip-group';

/**
 * Emits the nth value of the source together with the nth of each of the others. See `zip`.
 *
 * @example
 * ```ts
 * of(1, 2).pipe(zipWith(['a', 'b', 'c'])); // [1, 'a'] [2, 'b']
 * ```
 */
export function zipWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, [T, ...A]>;
export function zipWith(...others: unknown[]): OperatorFunction<unknown, unknown> {
  const sources = readInputs('zipWith', others);
  return traced((source) => zipping('zipWith', [fromArgument('zipWith', 'the source', source), ...sources]));
}
