import { checkNumber, type Observable, type ObservableInputTuple } from '@millrace/core';
import { readInputs } from './inputs';
import { join } from './join-sink';

/**
 * Emits from all the sources as their values come, and completes after the last.
 *
 * @example
 * ```ts
 * merge(timer(20).pipe(map(() => 'slow')), of('fast')); // fast slow
 * ```
 */
export function merge<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
/** The same, with at most `concurrency` sources subscribed at a time. */
export function merge<A extends readonly unknown[]>(
  ...sourcesAndConcurrency: [...ObservableInputTuple<A>, number | undefined]
): Observable<A[number]>;
export function merge(...args: unknown[]): Observable<unknown> {
  const last = args.at(-1);
  const limited = typeof last === 'number' || (last === undefined && args.length > 1);
  const concurrency = (limited ? (args.pop() as number | undefined) : undefined) ?? Infinity;
  const sources = readInputs('merge', args);
  if (sources.length === 1) return sources[0];
  checkNumber('merge', 'concurrency', concurrency, 1);
  return join(sources, concurrency);
}
