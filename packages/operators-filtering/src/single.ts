import {
  EmptyError,
  type MonoTypeOperatorFunction,
  NotFoundError,
  type Observable,
  type OperatorFunction,
  type TruthyTypesOf,
} from '@millrace/core';
import { pick, type PickPredicate, SingleSink } from './mechanisms/pick';

/**
 * Emits the only value that matches, when the source completes. It fails with a `SequenceError` at a second
 * match, a `NotFoundError` if no value matches, and an `EmptyError` if there is no value at all.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(single((n) => n % 2 === 0)); // 2
 * ```
 */
export function single<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function single<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
): OperatorFunction<T, S>;
export function single<T>(predicate?: PickPredicate<T> | null): MonoTypeOperatorFunction<T>;
export function single<T>(predicate?: PickPredicate<T> | null): MonoTypeOperatorFunction<T> {
  return pick<T>('single', SingleSink, predicate, {
    error: (sawValues) => (sawValues ? new NotFoundError('No matching values') : new EmptyError()),
  });
}
