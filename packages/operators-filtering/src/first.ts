import { EmptyError, type Observable, type OperatorFunction, type TruthyTypesOf } from '@millrace/core';
import { fallbackOr, FirstSink, pick, type PickPredicate } from './mechanisms/pick';

/**
 * Emits the first value that matches, and completes. If none does, it emits `fallback`, or fails with an
 * `EmptyError` if none was passed.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(first((n) => n > 1)); // 2
 * ```
 */
export function first<T, D = T>(predicate?: null, fallback?: D): OperatorFunction<T, T | D>;
export function first<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function first<T, D>(
  predicate: BooleanConstructor,
  fallback: D,
): OperatorFunction<T, TruthyTypesOf<T> | D>;
export function first<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
  fallback?: S,
): OperatorFunction<T, S>;
export function first<T, S extends T, D>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
  fallback: D,
): OperatorFunction<T, S | D>;
export function first<T, D = T>(
  predicate: PickPredicate<T> | null | undefined,
  fallback?: D,
): OperatorFunction<T, T | D>;
export function first<T, D>(
  predicate?: PickPredicate<T> | null,
  ...fallback: [D?]
): OperatorFunction<T, T | D> {
  const otherwise = fallbackOr(fallback, () => new EmptyError());
  return pick<T, D>('first', FirstSink, predicate, otherwise);
}
