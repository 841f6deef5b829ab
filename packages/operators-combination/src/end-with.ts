import { from, type OperatorFunction, type ValueFromArray } from '@millrace/core';
import { traced } from '@millrace/core/kit';
import { checkNoScheduler } from './mechanisms/inputs';
import { join } from './mechanisms/join-sink';

/**
 * Emits `values` once the source has completed.
 *
 * @example
 * ```ts
 * of(1, 2).pipe(endWith('done')); // 1 2 done
 * ```
 */
export function endWith<T, A extends readonly unknown[] = T[]>(
  ...values: A
): OperatorFunction<T, T | ValueFromArray<A>>;
export function endWith<T>(...values: T[]): OperatorFunction<T, T> {
  checkNoScheduler('endWith', values);
  return traced((source) => join([source, from(values)], 1));
}
