import type { Observable, OperatorFunction, TruthyTypesOf } from '@millrace/core';
import { LastSink, pick, type PickPredicate } from './mechanisms/pick';

/**
 * Emits the last value that matches, when the source completes. If no value matches, it emits `fallback`.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(lastOrDefault(0, (n) => n > 5)); // 0
 * ```
 */
export function lastOrDefault<T, D>(
  fallback: D,
  predicate: BooleanConstructor,
): OperatorFunction<T, TruthyTypesOf<T> | D>;
export function lastOrDefault<T, S extends T, D>(
  fallback: D,
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
): OperatorFunction<T, S | D>;
export function lastOrDefault<T, D>(fallback: D, predicate?: PickPredicate<T>): OperatorFunction<T, T | D>;
export function lastOrDefault<T, D>(fallback: D, predicate?: PickPredicate<T>): OperatorFunction<T, T | D> {
  return pick<T, D>('lastOrDefault', LastSink, predicate, { value: fallback });
}
