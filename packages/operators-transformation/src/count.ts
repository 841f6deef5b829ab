import type { OperatorFunction } from '@millrace/core';
import { checkFunction } from '@millrace/core/kit';
import { reduce } from './reduce';

/**
 * Emits how many values there were, or how many passed `predicate`, when the source completes.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(count((n) => n % 2 === 1)); // 2
 * ```
 */
export function count<T>(predicate?: (value: T, index: number) => boolean): OperatorFunction<T, number> {
  if (predicate == null) return reduce((total: number) => total + 1, 0);
  checkFunction('count', 'predicate', predicate);
  return reduce((total, value, index) => (predicate(value, index) ? total + 1 : total), 0);
}
