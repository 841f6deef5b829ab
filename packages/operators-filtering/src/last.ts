import { EmptyError, type Observable, type OperatorFunction, type TruthyTypesOf } from '@millrace/core';
import { fallbackOr, LastSink, pick, type PickPredicate } from './mechanisms/pick';

/**
 * Emits the last value that matches, when the source completes. If none does, it emits `fallback`, or fails
 * with an `EmptyError` if none was passed.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(last((n) => n < 3)); // 2
 * ```
 */
export function last<T, D = T>(predicate?: null, fallback?: D): OperatorFunction<T, T | D>;
export function last<T>(predicate: BooleanConstructor): OperatorFunction<T, TruthyTypesOf<T>>;
export function last<T, D>(
  predicate: BooleanConstructor,
  fallback: D,
): OperatorFunction<T, TruthyTypesOf<T> | D>;
export function last<T, S extends T>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
  fallback?: S,
): OperatorFunction<T, S>;
export function last<T, S extends T, D>(
  predicate: (value: T, index: number, source: Observable<T>) => value is S,
  fallback: D,
): OperatorFunction<T, S | D>;
export function last<T, D = T>(
  predicate: PickPredicate<T> | null | undefined,
  fallback?: D,
): OperatorFunction<T, T | D>;
export function last<T, D>(
  predicate?: PickPredicate<T> | null,
  ...fallback: [D?]
): OperatorFunction<T, T | D> {
  const otherwise = fallbackOr(fallback, () => new EmptyError());
  return pick<T, D>('last', LastSink, predicate, otherwise);
}
