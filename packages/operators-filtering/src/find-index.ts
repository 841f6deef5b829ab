import type { Falsy, OperatorFunction } from '@millrace/core';
import { checkFunction } from '@millrace/core/kit';
import { type PickPredicate, search } from './mechanisms/pick';

/**
 * Emits the index of the first value that matches, or -1 if none does, and completes.
 *
 * @example
 * ```ts
 * of(1, 5, 9).pipe(findIndex((n) => n > 3)); // 1
 * ```
 */
export function findIndex<T>(
  predicate: BooleanConstructor,
): OperatorFunction<T, T extends Falsy ? -1 : number>;
export function findIndex<T>(predicate: PickPredicate<T>): OperatorFunction<T, number>;
export function findIndex<T>(predicate: PickPredicate<T>, thisArg?: unknown): OperatorFunction<T, number> {
  checkFunction('findIndex', 'predicate', predicate);
  return search(thisArg === undefined ? predicate : predicate.bind(thisArg), (_, index) => index, -1);
}
