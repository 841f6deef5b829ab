import type { MonoTypeOperatorFunction, Observable, OperatorFunction, TruthyTypesOf } from '@millrace/core';
import { pick, type PickPredicate, SingleSink } from './mechanisms/pick';

/**
 * Emits the only value that matches, when the source completes, and fails with a `SequenceError` at a
 * second. If no value matches, it just completes.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(singleElement((n) => n > 2)); // 3
 * of(1, 2, 3).pipe(singleElement((n) => n > 5)); // completes
 * ```
 */
export function singleElement<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function singleElement<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
): OperatorFunction<T, S>;
export function singleElement<T>(predicate?: PickPredicate<T>): MonoTypeOperatorFunction<T>;
export function singleElement<T>(predicate?: PickPredicate<T>): MonoTypeOperatorFunction<T> {
  return pick<T>('singleElement', SingleSink, predicate, 'complete');
}
