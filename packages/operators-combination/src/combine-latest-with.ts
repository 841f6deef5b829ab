import type { ObservableInputTuple, OperatorFunction } from '@millrace/core';
import { readInputs } from './inputs';
import { combining } from './latest-group';

/**
 * Emits the latest value of the source and of each of the others, whenever one of them emits.
 *
 * @example
 * ```ts
 * of(1).pipe(combineLatestWith(['a', 'b'])); // [1, 'a'] [1, 'b']
 * ```
 */
export function combineLatestWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, [T, ...A]>;
export function combineLatestWith(...others: unknown[]): OperatorFunction<unknown, unknown> {
  const sources = readInputs('combineLatestWith', others);
  return (source) => combining({ sources: [source, ...sources] });
}
