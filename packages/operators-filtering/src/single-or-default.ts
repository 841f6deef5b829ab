import type { Observable, OperatorFunction, TruthyTypesOf } from '@millrace/core';
import { pick, type PickPredicate, SingleSink } from './mechanisms/pick';

/**
 * Emits the only value that matches, when the source completes, and fails with a `SequenceError` at a
 * second. If no value matches, it emits `fallback`.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(singleOrDefault(0, (n) => n > 5)); // 0
 * ```
 */
export function singleOrDefault<T, D>(
  fallback: D,
  predicate: BooleanConstructor,
): OperatorFunction<T, TruthyTypesOf<T> | D>;
export function singleOrDefault<T, S extends T, D>(
  fallback: D,
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
): OperatorFunction<T, S | D>;
export function singleOrDefault<T, D>(fallback: D, predicate?: PickPredicate<T>): OperatorFunction<T, T | D>;
export function singleOrDefault<T, D>(fallback: D, predicate?: PickPredicate<T>): OperatorFunction<T, T | D> {
  return pick<T, D>('singleOrDefault', SingleSink, predicate, { value: fallback });
}
