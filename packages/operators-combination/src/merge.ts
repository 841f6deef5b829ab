import {
  isReflex,
  type Observable,
  type ObservableInputTuple,
  type ReadonlyReflex,
  type SchedulerLike,
} from '@millrace/core';
import { applyTo, checkNumber, isScheduler } from '@millrace/core/kit';
import { readInputs } from './mechanisms/inputs';
import { join } from './mechanisms/join-sink';

/** An empty array is an empty stream, as any array that does not hold values is a stream of its elements. */
export function merge(sources: readonly []): Observable<never>;
/**
 * Derives a value that starts at the first source's, and then holds the latest change of any.
 *
 * @example
 * ```ts
 * const a = reflex({ initialValue: 'a' });
 * const b = reflex({ initialValue: 'b' });
 * merge([a, b]).subscribe(console.log); // a c
 * b.setValue('c');
 * ```
 */
export function merge<T>(sources: readonly ReadonlyReflex<T>[]): ReadonlyReflex<T>;
export function merge<S extends ReadonlyReflex<unknown>>(sources: readonly S[]): ReadonlyReflex<S['value']>;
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
  const [list] = args;
  if (args.length === 1 && Array.isArray(list) && list.length > 0 && list.every(isReflex)) {
    return applyTo(list[0], 'merge', merge, list.slice(1));
  }
  const scheduler = isScheduler(args.at(-1)) ? (args.pop() as SchedulerLike) : undefined;
  const last = args.at(-1);
  const limited = typeof last === 'number' || (last === undefined && args.length > 1);
  const concurrency = (limited ? (args.pop() as number | undefined) : undefined) ?? Infinity;
  const sources = readInputs('merge', args);
  if (sources.length === 1) return sources[0];
  checkNumber('merge', 'concurrency', concurrency, 1);
  return join(sources, concurrency, sources.length > 0 ? scheduler : undefined);
}
