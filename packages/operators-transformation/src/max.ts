import type { MonoTypeOperatorFunction } from '@millrace/core';
import { checkFunction } from '@millrace/core/kit';
import { reduce } from './reduce';

/**
 * Emits the largest value when the source completes: the last one, if several tie. `compare` is as for
 * `Array.prototype.sort`, and the default is `>`.
 *
 * @example
 * ```ts
 * of(5, 2, 8).pipe(max()); // 8
 * ```
 */
export function max<T>(compare?: (a: T, b: T) => number): MonoTypeOperatorFunction<T> {
  if (compare == null) return reduce((most: T, value: T) => (most > value ? most : value));
  checkFunction('max', 'compare', compare);
  return reduce((most: T, value: T) => (compare(most, value) > 0 ? most : value));
}
