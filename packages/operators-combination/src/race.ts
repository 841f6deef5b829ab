import type { Observable, ObservableInputTuple } from '@millrace/core';
import { type Flow, LookaheadSink, producer } from '@millrace/core/kit';
import { Group } from './mechanisms/group';
import { readInputs, spreadOrArray } from './mechanisms/inputs';

/**
 * Follows the source that emits or ends first, and unsubscribes from the others. No pause reaches the sources
 * before there is a winner.
 *
 * @example
 * ```ts
 * race(timer(20).pipe(map(() => 'slow')), timer(10).pipe(map(() => 'fast'))); // fast
 * ```
 */
export function race<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
): Observable<A[number]>;
/** The same, with the sources as separate arguments. */
export function race<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function race(...args: unknown[]): Observable<unknown> {
  const sources = readInputs('race', spreadOrArray(args));
  return sources.length === 1
    ? sources[0]
    : producer((downstream) => new RaceGroup(new LookaheadSink('race', downstream)).start(sources, false));
}

class RaceGroup extends Group {
  private readonly runners: Flow[] = [];
  private winner = -1;

  memberNext(value: unknown, index: number): void {
    if (this.winner < 0) {
      this.winner = index;
      for (const flow of this.runners) if (flow !== this.runners[index]) flow.unsubscribe();
    }
    // The teardown of one loser may make another emit.
    if (index === this.winner) this.emit(value);
  }

  memberComplete(): void {
    this.finish();
  }

  protected override flowFor(index: number): Flow {
    const flow = (this.runners[index] = this.output.branch());
    if (this.winner >= 0) flow.unsubscribe();
    return flow;
  }
}
