import type { Observable, ObservableInputTuple, QueueOptions } from '@millrace/core';
import { readHighWaterMark } from '@millrace/core/kit';
import { isRecord, readInputs, readSelector, spreadOrArray } from './mechanisms/inputs';
import { zipping } from './mechanisms/zip-group';

/**
 * Emits the nth values of all the sources together, and completes when one has run out. A source that gets 128
 * values ahead is paused.
 *
 * @example
 * ```ts
 * zip([range(1, Infinity), of('a', 'b')]); // [1, 'a'] [2, 'b']
 * ```
 */
export function zip<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
  options?: QueueOptions,
): Observable<A>;
/** Emits what `selector` makes of the nth values. */
export function zip<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  selector: (...values: A) => R,
): Observable<R>;
/** The same, with the sources as separate arguments. */
export function zip<A extends readonly unknown[]>(...sources: [...ObservableInputTuple<A>]): Observable<A>;
/** The same, with the sources as separate arguments and then a selector. */
export function zip<A extends readonly unknown[], R>(
  ...sourcesAndSelector: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>;
export function zip(...args: unknown[]): Observable<unknown> {
  const shape = typeof args.at(-1) === 'function' ? readSelector('zip', args.pop()) : undefined;
  const options =
    args.length === 2 && Array.isArray(args[0]) && isOptions(args[1])
      ? (args.pop() as QueueOptions | undefined)
      : undefined;
  return zipping(
    'zip',
    readInputs('zip', spreadOrArray(args)),
    shape,
    readHighWaterMark('zip', options?.highWaterMark),
  );
}

// An object literal may also be a source, such as an array-like or a thenable.
function isOptions(value: unknown): boolean {
  return (
    value === undefined || (isRecord(value) && Reflect.ownKeys(value).every((key) => key === 'highWaterMark'))
  );
}
