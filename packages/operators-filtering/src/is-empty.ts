import type { OperatorFunction } from '@millrace/core';
import { search } from './mechanisms/pick';

/**
 * Emits `false` at the first value, or `true` if the source completes without one.
 *
 * @example
 * ```ts
 * EMPTY.pipe(isEmpty()); // true
 * ```
 */
export function isEmpty<T>(): OperatorFunction<T, boolean> {
  return search<T, boolean>(undefined, () => false, true);
}
