import { identity, type Observable, type OperatorFunction, type TruthyTypesOf } from '@millrace/core';
import { checkFunction } from '@millrace/core/kit';
import { type PickPredicate, search } from './mechanisms/pick';

/**
 * Emits the first value that matches, or `undefined` if none does, and completes.
 *
 * @example
 * ```ts
 * of(1, 5, 9).pipe(find((n) => n > 3)); // 5
 * ```
 */
export function find<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function find<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
): OperatorFunction<T, S | undefined>;
export function find<T>(predicate: PickPredicate<T>): OperatorFunction<T, T | undefined>;
export function find<T>(predicate: PickPredicate<T>, thisArg?: unknown): OperatorFunction<T, T | undefined> {
  checkFunction('find', 'predicate', predicate);
  return search<T, T | undefined>(
    thisArg === undefined ? predicate : predicate.bind(thisArg),
    identity,
    undefined,
  );
}
