import type { MonoTypeOperatorFunction } from '@millrace/core';
import { checkFunction } from '@millrace/core/kit';
import { reduce } from './reduce';

/**
 * Emits the smallest value when the source completes: the last one, if several tie. `compare` is as for
 * `Array.prototype.sort`, and the default is `<`.
 *
 * @example
 * ```ts
 * of(5, 2, 8).pipe(min()); // 2
 * ```
 */
export function min<T>(compare?: (a: T, b: T) => number): MonoTypeOperatorFunction<T> {
  if (compare == null) return reduce((least: T, value: T) => (least < value ? least : value));
  checkFunction('min', 'compare', compare);
  return reduce((least: T, value: T) => (compare(least, value) < 0 ? least : value));
}
