import type { Observable, OperatorFunction, TruthyTypesOf } from '@millrace/core';
import { FirstSink, pick, type PickPredicate } from './mechanisms/pick';

/**
 * Emits the first value that matches, and completes. If no value matches, it emits `fallback`.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(firstOrDefault(0, (n) => n > 5)); // 0
 * ```
 */
export function firstOrDefault<T, D>(
  fallback: D,
  predicate: BooleanConstructor,
): OperatorFunction<T, TruthyTypesOf<T> | D>;
export function firstOrDefault<T, S extends T, D>(
  fallback: D,
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
): OperatorFunction<T, S | D>;
export function firstOrDefault<T, D>(fallback: D, predicate?: PickPredicate<T>): OperatorFunction<T, T | D>;
export function firstOrDefault<T, D>(fallback: D, predicate?: PickPredicate<T>): OperatorFunction<T, T | D> {
  return pick<T, D>('firstOrDefault', FirstSink, predicate, { value: fallback });
}
