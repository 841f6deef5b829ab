import type { Observable, ObservableInputTuple, SchedulerLike } from '@millrace/core';
import { isScheduler } from '@millrace/core/kit';
import { readInputs } from './mechanisms/inputs';
import { join } from './mechanisms/join-sink';

/**
 * Emits from each source in turn. A source is subscribed as soon as the one before it has completed, or is a
 * collection that only a pause holds up. What it sends before its turn waits.
 *
 * @example
 * ```ts
 * concat(timer(20), of('next'), [1, 2]); // 0 next 1 2
 * ```
 */
export function concat<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
/** The same, with the sources lined up by tasks on a scheduler. */
export function concat<A extends readonly unknown[]>(
  ...sourcesAndScheduler: [...ObservableInputTuple<A>, SchedulerLike]
): Observable<A[number]>;
export function concat(...args: unknown[]): Observable<unknown> {
  const scheduler = isScheduler(args.at(-1)) ? (args.pop() as SchedulerLike) : undefined;
  return join(readInputs('concat', args), 1, scheduler);
}
