import type { ObservableInputTuple, OperatorFunction } from '@millrace/core';
import { traced } from '@millrace/core/kit';
import { readInputs } from './mechanisms/inputs';
import { race } from './race';

/**
 * Follows whichever emits or ends first, of the source and the others.
 *
 * @example
 * ```ts
 * timer(20).pipe(raceWith(of('fast'))); // fast
 * ```
 */
export function raceWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
export function raceWith(...others: unknown[]): OperatorFunction<unknown, unknown> {
  const sources = readInputs('raceWith', others);
  return traced((source) => race([source, ...sources]));
}
