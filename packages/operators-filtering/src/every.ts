import type { Falsy, OperatorFunction } from '@millrace/core';
import { checkFunction } from '@millrace/core/kit';
import { type PickPredicate, search } from './mechanisms/pick';

/**
 * Emits `false` at the first value that does not match, or `true` when the source completes.
 *
 * @example
 * ```ts
 * of(2, 4, 5).pipe(every((n) => n % 2 === 0)); // false
 * ```
 */
export function every<T>(
  predicate: BooleanConstructor,
): OperatorFunction<T, Exclude<T, Falsy> extends never ? false : boolean>;
export function every<T>(predicate: PickPredicate<T>): OperatorFunction<T, boolean>;
export function every<T>(predicate: PickPredicate<T>, thisArg?: unknown): OperatorFunction<T, boolean> {
  checkFunction('every', 'predicate', predicate);
  return search<T, boolean>(
    (value, index, source) => !predicate.call(thisArg, value, index, source),
    () => false,
    true,
  );
}
