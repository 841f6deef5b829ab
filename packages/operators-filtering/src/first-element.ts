import type { MonoTypeOperatorFunction, Observable, OperatorFunction, TruthyTypesOf } from '@millrace/core';
import { FirstSink, pick, type PickPredicate } from './mechanisms/pick';

/**
 * Emits the first value that matches, and completes. If no value matches, it just completes.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(firstElement((n) => n > 1)); // 2
 * of(1, 2, 3).pipe(firstElement((n) => n > 5)); // completes
 * ```
 */
export function firstElement<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function firstElement<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
): OperatorFunction<T, S>;
export function firstElement<T>(predicate?: PickPredicate<T>): MonoTypeOperatorFunction<T>;
export function firstElement<T>(predicate?: PickPredicate<T>): MonoTypeOperatorFunction<T> {
  return pick<T>('firstElement', FirstSink, predicate, 'complete');
}
