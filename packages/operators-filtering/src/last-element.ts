import type { MonoTypeOperatorFunction, Observable, OperatorFunction, TruthyTypesOf } from '@millrace/core';
import { LastSink, pick, type PickPredicate } from './mechanisms/pick';

/**
 * Emits the last value that matches, when the source completes. If no value matches, it just completes.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(lastElement((n) => n < 3)); // 2
 * of(1, 2, 3).pipe(lastElement((n) => n > 5)); // completes
 * ```
 */
export function lastElement<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function lastElement<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
): OperatorFunction<T, S>;
export function lastElement<T>(predicate?: PickPredicate<T>): MonoTypeOperatorFunction<T>;
export function lastElement<T>(predicate?: PickPredicate<T>): MonoTypeOperatorFunction<T> {
  return pick<T>('lastElement', LastSink, predicate, 'complete');
}
