import type { Observable } from '../stream/observable';
import type { ValueFromArray } from '../stream/types';
import { isScheduler } from '../time/arguments';
import type { SchedulerLike } from '../time/types';
import { ArraySource } from './array';
import { ScalarSource } from './scalar';
import { stepwise } from './stepwise';

/**
 * Emits its arguments, and completes. If the last is a scheduler, each event takes a turn on it.
 *
 * @example
 * ```ts
 * of(1, 2, 3); // 1 2 3
 * ```
 */
export function of(value: null): Observable<null>;
export function of(value: undefined): Observable<undefined>;
export function of(...scheduler: [] | [SchedulerLike]): Observable<never>;
export function of<T>(): Observable<T>;
export function of<T>(value: T): Observable<T>;
export function of<A extends readonly unknown[]>(
  ...valuesAndScheduler: [...A, SchedulerLike]
): Observable<ValueFromArray<A>>;
export function of<A extends readonly unknown[]>(...values: A): Observable<ValueFromArray<A>>;
export function of(...values: unknown[]): Observable<unknown> {
  const last = values.length > 0 ? values[values.length - 1] : undefined;
  if (isScheduler(last)) return stepwise(new ArraySource(values.slice(0, -1)), last);
  return values.length === 1 ? new ScalarSource(last) : new ArraySource(values, false);
}
