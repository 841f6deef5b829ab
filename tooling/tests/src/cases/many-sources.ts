import {
  BackpressureError,
  config,
  EMPTY,
  NEVER,
  Observable,
  of,
  type OperatorFunction,
  Subject,
  type Subscriber,
} from '@millrace/core';
import { countingSource, record, type RecordOptions, TestScheduler } from '@millrace/testing';
import { expect, it, onTestFinished } from 'vitest';

type Stream = Observable<unknown>;
type Subscriptions = string | string[];
type Row = [
  name: string,
  source: string,
  other: string,
  expected: string,
  sourceSubscriptions: Subscriptions,
  otherSubscriptions: Subscriptions,
];

/** The subscriber of every marble test leaves at 12 ms. */
const SUBSCRIBER = '^ 11ms !';

export const BOTH_SILENT: Row = [
  'never ends when its sources never do, until unsubscribed',
  '-',
  '-',
  '-',
  '^-----------!',
  '^-----------!',
];

/** One marble test a row, of an operator on one stream. */
export function itPlays(
  make: (source: Stream) => Stream,
  rows: [name: string, source: string, expected: string, subscriptions: Subscriptions][],
): void {
  it.each(rows)('%s', (_, marbles, expected, subscriptions) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(marbles);
      expectObservable(make(source), SUBSCRIBER).toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(subscriptions);
    });
  });
}

/** One marble test a row, of an operator on two streams. `values` are what the expected letters stand for. */
export function itPlaysTwo(
  make: (source: Stream, other: Stream) => Stream,
  rows: Row[],
  values?: Record<string, unknown>,
): void {
  it.each(rows)('%s', (_, first, second, expected, sourceSubscriptions, otherSubscriptions) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(make(source, other), SUBSCRIBER).toBe(expected, values);
      expectSubscriptions(source.subscriptions).toBe(sourceSubscriptions);
      expectSubscriptions(other.subscriptions).toBe(otherSubscriptions);
    });
  });
}

/** For an operator that emits pairs: `p` is `[a, x]`, `q` is `[b, x]` and `r` is `[b, y]`. */
export function itPlaysPairs(make: (source: Stream, other: Stream) => Stream, rows: Row[]): void {
  itPlaysTwo(make, rows, { p: ['a', 'x'], q: ['b', 'x'], r: ['b', 'y'] });
}

/** A paused consumer gets one of `expected` each time it asks, and then the `ending`. */
export function expectPaced(
  stream: Stream,
  expected: unknown[],
  ending: { completed: true } | { error: unknown } = { completed: true },
): void {
  const seen = record(stream, { paused: true });
  for (let count = 0; count <= expected.length; count++) {
    expect(seen.values).toEqual(expected.slice(0, count));
    seen.pull();
  }
  expect(seen).toMatchObject({ values: expected, ...ending });
}

export function itKeepsPace(stream: Stream, expected: unknown[]): void {
  it('gives a paused consumer only what it asks for', () => {
    expectPaced(stream, expected);
  });
}

/** A consumer that asks for 1000 values draws at most `mostPulled` from an endless source. */
export function expectHeldBack(make: (source: Stream) => Stream, mostPulled = 1000): void {
  const source = countingSource();
  const seen = record(make(source), { paused: true });
  seen.pull(1000);
  expect(seen.values).toHaveLength(1000);
  expect(source.pulled).toBeLessThanOrEqual(mostPulled);
  seen.unsubscribe();
  expect(source.active).toBe(0);
}

export function itHoldsBackItsSource(make: (source: Stream) => Stream, mostPulled?: number): void {
  it('holds back an endless source, and lets it go on unsubscription', () => {
    expectHeldBack(make, mostPulled);
  });
}

/** `make` puts a 0 before the hot source. */
export function itMissesNothingHot(make: (hot: Stream) => Stream): void {
  it('misses nothing of a hot source under for await', async () => {
    const hot = new Subject<number>();
    const seen: unknown[] = [];
    for await (const n of make(hot)) {
      seen.push(n);
      if (n !== 0) continue;
      hot.next(1);
      hot.next(2);
      hot.complete();
    }
    expect(seen).toEqual([0, 1, 2]);
  });
}

export function itLimitsItsQueue(
  name: string,
  make: (source: Stream) => Stream,
  options?: RecordOptions,
): void {
  it('fails when its queue reaches the limit', () => {
    const { queueLimit } = config;
    onTestFinished(() => {
      config.queueLimit = queueLimit;
    });
    config.queueLimit = 10;
    const source = new Subject<number>();
    const seen = record(make(source), options);
    for (let n = 0; n < 20; n++) source.next(n);
    expect(seen.error).toBeInstanceOf(BackpressureError);
    expect((seen.error as Error).message).toMatch(new RegExp(`^${name}: `));
    expect(source.observed).toBe(false);
  });
}

export function itFailsWithItsCallback(make: (fail: () => never) => Stream): void {
  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = (): never => {
      throw failure;
    };
    expect(record(make(fail)).error).toBe(failure);
  });
}

/** For an operator that joins the streams that its source emits, once that has completed. */
export function itCollectsItsSources(
  joinAll: (selector?: (a: number, b: number) => number) => OperatorFunction<unknown, unknown>,
): void {
  it('is empty when the source is', () => {
    expect(record(EMPTY.pipe(joinAll()))).toMatchObject({ values: [], completed: true });
  });

  it('subscribes to nothing until the source completes, and passes on its error', () => {
    const source = new Subject<Stream>();
    const inner = new Subject();
    const seen = record(source.pipe(joinAll()));
    source.next(inner);
    expect(inner.observed).toBe(false);
    source.error('bad');
    expect(seen.error).toBe('bad');
  });

  it('fails on a value that is not a stream', () => {
    expect(record(of(1).pipe(joinAll())).error).toBeInstanceOf(TypeError);
  });

  it('takes a selector', () => {
    expect(record(of([2], [3]).pipe(joinAll((a, b) => a * b)))).toMatchObject({
      values: [6],
      completed: true,
    });
  });
}

/** The cases of every flattening operator, and then its own `rows`. */
export function itFlattens(make: (source: Stream, inner: Stream) => Stream, rows: Row[]): void {
  itPlaysTwo(make, [
    ['completes when the source is empty', '-|', '-x|', '-|', '^!', []],
    ['never ends when the source never does', '-', '-x|', '-', '^-----------!', []],
    ['passes on an error of the source', '-a--#', '-x--y|', '--x-#', '^---!', '-^--!'],
    ['passes on an error of an inner', '-a---|', '-x#', '--x#', '^--!', '-^-!'],
    ['waits for an inner that never ends, until unsubscribed', '-a|', '-x-', '--x', '^-!', '-^----------!'],
    ...rows,
  ]);
}

/** `expected` is what a consumer that never pauses gets of the numbers 0 to 499. */
export function itKeepsShortInners(operator: OperatorFunction<number, unknown>, expected: unknown[]): void {
  it('holds the values of short inners for a paused consumer, and paces its source by them', () => {
    const source = countingSource(500);
    const seen = record(source.pipe(operator), { paused: true });
    expect([source.pulled, seen.values]).toEqual([128, []]);
    seen.resume();
    expect(seen).toMatchObject({ values: expected, completed: true });
  });
}

/** For an operator that subscribes again after `endRound`. */
export function itWaitsBetweenRounds(
  operator: OperatorFunction<number, unknown>,
  endRound: (source: Subscriber<number>) => void,
): void {
  it('does not go round while its consumer is paused, if the source cannot wait', () => {
    const round = new Observable<number>((source) => {
      source.next(1);
      endRound(source);
    });
    const seen = record(round.pipe(operator), { paused: true });
    seen.pull(3);
    expect(seen.values).toEqual([1, 1, 1, 1]);
    seen.unsubscribe();
  });
}

type Project = (inner: Stream, index: number, context: { signal: AbortSignal }) => Stream;

export function itAbortsCancelledInners(make: (project: Project) => OperatorFunction<Stream, unknown>): void {
  it('aborts the signal of a cancelled inner, and not of one that ended', () => {
    const signals: AbortSignal[] = [];
    const project: Project = (inner, _, { signal }) => {
      signals.push(signal);
      return inner;
    };
    const seen = record(of(EMPTY, NEVER).pipe(make(project)));
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
    seen.unsubscribe();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
  });
}
