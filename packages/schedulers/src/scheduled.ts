import type { Observable, ObservableInput, ObservedValueOf, SchedulerLike } from '@millrace/core';
import { fromScheduled } from '@millrace/core/kit';

/**
 * Makes a stream of any input, each of whose events takes a turn on `scheduler`. An array or iterable is read
 * one value a turn, and not at all while the consumer is paused.
 *
 * @example
 * ```ts
 * merge(scheduled([1, 2], asapScheduler), scheduled([3, 4], asapScheduler)); // 1 3 2 4
 * ```
 */
export function scheduled<O extends ObservableInput<unknown>>(
  input: O,
  scheduler: SchedulerLike,
): Observable<ObservedValueOf<O>>;
export function scheduled<T>(input: ObservableInput<T>, scheduler: SchedulerLike): Observable<T>;
export function scheduled(input: ObservableInput<unknown>, scheduler: SchedulerLike): Observable<unknown> {
  return fromScheduled('scheduled', input, scheduler);
}
