import type { MonoTypeOperatorFunction } from '@millrace/core';
import { argumentError, checkFunction } from '@millrace/core/kit';
import { distinctUntilChanged } from './distinct-until-changed';

/**
 * Drops each value whose property `key` is the same as that of the last one emitted.
 *
 * @example
 * ```ts
 * of({ id: 1 }, { id: 1 }, { id: 2 }).pipe(distinctUntilKeyChanged('id')); // { id: 1 } { id: 2 }
 * ```
 */
export function distinctUntilKeyChanged<T>(key: keyof T): MonoTypeOperatorFunction<T>;
export function distinctUntilKeyChanged<T, K extends keyof T>(
  key: K,
  equals: (previous: T[K], current: T[K]) => boolean,
): MonoTypeOperatorFunction<T>;
export function distinctUntilKeyChanged<T, K extends keyof T>(
  key: K,
  equals?: ((previous: T[K], current: T[K]) => boolean) | null,
): MonoTypeOperatorFunction<T> {
  if (!import.meta.dropIn && !['string', 'number', 'symbol'].includes(typeof key)) {
    throw argumentError('distinctUntilKeyChanged', 'key', 'the name of a property', key);
  }
  equals ??= (previous, current) => previous === current;
  checkFunction('distinctUntilKeyChanged', 'equals', equals);
  return distinctUntilChanged<T>((previous, current) => equals(previous[key], current[key]));
}
