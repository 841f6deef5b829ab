import type { Observable } from '../stream/observable';
import type { ValueFromArray } from '../stream/types';
import { ArraySource } from './array';

/**
 * Emits its arguments, and completes. Unlike `of`, it never takes the last for a scheduler.
 *
 * @example
 * ```ts
 * just('a', 'b'); // a b
 * ```
 */
export function just<T>(value: T): Observable<T>;
export function just<A extends readonly unknown[]>(...values: A): Observable<ValueFromArray<A>>;
export function just<T>(...values: T[]): Observable<T> {
  return new ArraySource(values, false);
}
