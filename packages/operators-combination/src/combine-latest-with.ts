import type { ObservableInputTuple, OperatorFunction } from '@millrace/core';
import { fromArgument, traced } from '@millrace/core/kit';
import { readInputs, spreadOrArray } from './mechanisms/inputs';
import { combining } from './mechanisms/latest-group';

/**
 * Emits the latest value of the source and of each of the others, whenever one of them emits. As in RxJS,
 * a lone array is the list of the others.
 *
 * @example
 * ```ts
 * of(1).pipe(combineLatestWith(of('a', 'b'))); // [1, 'a'] [1, 'b']
 * ```
 */
export function combineLatestWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, [T, ...A]>;
export function combineLatestWith(...others: unknown[]): OperatorFunction<unknown, unknown> {
  const sources = readInputs('combineLatestWith', spreadOrArray(others));
  return traced((source) =>
    combining({ sources: [fromArgument('combineLatestWith', 'the source', source), ...sources] }),
  );
}
