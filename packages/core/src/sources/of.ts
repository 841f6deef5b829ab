import type { Observable } from '../stream/observable';
import type { ValueFromArray } from '../stream/types';
import { ArraySource } from './array';

/**
 * Emits its arguments, and completes.
 *
 * @example
 * ```ts
 * of(1, 2, 3); // 1 2 3
 * ```
 */
export function of(): Observable<never>;
export function of<T>(): Observable<T>;
export function of<T>(value: T): Observable<T>;
export function of<A extends readonly unknown[]>(...values: A): Observable<ValueFromArray<A>>;
export function of<T>(...values: T[]): Observable<T> {
  return new ArraySource(values);
}
