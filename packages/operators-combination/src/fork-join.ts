import {
  EMPTY,
  type Observable,
  type ObservableInput,
  type ObservableInputTuple,
  type ObservedValueOf,
} from '@millrace/core';
import { type Flow, producer, type Sink, whenTakingResults } from '@millrace/core/kit';
import { Group, type Shape } from './mechanisms/group';
import { readGroup } from './mechanisms/inputs';
import { Latest } from './mechanisms/latest';
import type { UntypedSources } from './mechanisms/untyped';

/**
 * Waits for every source to complete, and emits the last value of each. If one completes without a value, it
 * completes at once without one.
 *
 * @example
 * ```ts
 * forkJoin({ n: of(1, 2), s: Promise.resolve('a') }); // { n: 2, s: 'a' }
 * ```
 */
export function forkJoin<S extends UntypedSources>(sources: S): Observable<unknown>;
/** With no sources, it completes at once. */
export function forkJoin(sources: readonly [] | Record<PropertyKey, never>): Observable<never>;
/** Emits the last value of each source, as a tuple, when all have completed. */
export function forkJoin<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
): Observable<A>;
/** Emits what `selector` makes of the last value of each source, when all have completed. */
export function forkJoin<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  selector: (...values: A) => R,
): Observable<R>;
/** The same, with the sources as separate arguments. */
export function forkJoin<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A>;
/** The same, with the sources as separate arguments and then a selector. */
export function forkJoin<A extends readonly unknown[], R>(
  ...sourcesAndSelector: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>;
/** Emits the last value of each source, under its key, when all have completed. */
export function forkJoin<S extends { [K in keyof S]: ObservableInput<unknown> }>(
  sources: S & object,
): Observable<{ -readonly [K in keyof S]: ObservedValueOf<S[K]> }>;
export function forkJoin(...args: unknown[]): Observable<unknown> {
  const { sources, shape } = readGroup('forkJoin', args);
  if (sources.length === 0) return EMPTY;
  return producer((downstream) => new LastGroup(downstream, sources.length, shape).start(sources));
}

class LastGroup extends Group {
  private readonly latest: Latest;

  constructor(
    downstream: Sink<unknown>,
    private active: number,
    shape?: Shape,
  ) {
    super(downstream, shape);
    this.latest = new Latest(active);
  }

  memberNext(value: unknown, index: number): void {
    this.latest.set(index, value);
  }

  memberComplete(index: number, flow: Flow): void {
    flow.unsubscribe();
    if (!this.latest.has(index)) return this.finish();
    if (--this.active > 0) return;
    whenTakingResults(this.output, () => {
      this.emitShaped(this.latest.values);
      this.finish();
    });
  }
}
