import type { Observable, ObservableInput, ObservableInputTuple, ObservedValueOf } from '@millrace/core';
import { checkNoScheduler, readGroup } from './mechanisms/inputs';
import { combining } from './mechanisms/latest-group';
import type { UntypedSources } from './mechanisms/untyped';

/**
 * Once every source has emitted, emits the latest value of each whenever one of them emits. It completes when
 * all have.
 *
 * @example
 * ```ts
 * combineLatest([of(1), of('a', 'b')]); // [1, 'a'] [1, 'b']
 * combineLatest({ n: of(1), s: of('a') }); // { n: 1, s: 'a' }
 * ```
 */
export function combineLatest<S extends UntypedSources>(sources: S): Observable<unknown>;
/** With no sources, it completes at once. */
export function combineLatest(sources: readonly [] | Record<PropertyKey, never>): Observable<never>;
/** Emits the latest value of each source, as a tuple, whenever one of them emits. */
export function combineLatest<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
): Observable<A>;
/** Emits what `selector` makes of the latest value of each source, whenever one of them emits. */
export function combineLatest<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  selector: (...values: A) => R,
): Observable<R>;
/** The same, with the sources as separate arguments. */
export function combineLatest<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A>;
/** The same, with the sources as separate arguments and then a selector. */
export function combineLatest<A extends readonly unknown[], R>(
  ...sourcesAndSelector: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>;
/** Emits the latest value of each source, under its key, whenever one of them emits. */
export function combineLatest<S extends { [K in keyof S]: ObservableInput<unknown> }>(
  sources: S & object,
): Observable<{ -readonly [K in keyof S]: ObservedValueOf<S[K]> }>;
export function combineLatest(...args: unknown[]): Observable<unknown> {
  checkNoScheduler('combineLatest', args);
  return combining(readGroup('combineLatest', args));
}
