import { BackpressureError, config, EMPTY, identity, NEVER, of, Subject, throwError } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it, vi } from 'vitest';
import { mergeMap } from './merge-map';

describe('mergeMap, ordered', () => {
  it.each([
    ['completes when the source is empty', '-|', '-x|', '-|', '^!', []],
    ['never ends when the source never does', '-', '-x|', '-', '^-----------!', []],
    ['passes on an error of the source', '-a--#', '-x--y|', '--x-#', '^---!', '-^--!'],
    ['passes on an error of an inner', '-a---|', '-x#', '--x#', '^--!', '-^-!'],
    ['waits for an inner that never ends, until unsubscribed', '-a|', '-x-', '--x', '^-!', '-^----------!'],
    ['lets its inners overlap', '-a--b|', '-x-y|', '--x-yx-y|', '^----!', ['-^---!', '----^---!']],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(mergeMap(() => other, { ordered: true })), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('emits in the order of the source, whichever inner is first', () => {
    const [a, b] = [new Subject(), new Subject()];
    const seen = record(of(a, b, of('c')).pipe(mergeMap(identity, { ordered: true })));
    b.next('b1');
    a.next('a');
    expect(seen.values).toEqual(['a']);
    a.complete();
    b.next('b2');
    b.complete();
    expect(seen).toMatchObject({ values: ['a', 'b1', 'b2', 'c'], completed: true });
  });

  it('delivers an error in its turn, and starts nothing after it', () => {
    const first = new Subject();
    const project = vi.fn(identity);
    const seen = record(
      of(
        first,
        throwError(() => 'bad'),
        of(2),
      ).pipe(mergeMap(project, { ordered: true })),
    );
    first.next(1);
    expect(seen.closed).toBe(false);
    first.complete();
    expect(seen).toMatchObject({ values: [1], error: 'bad' });
    expect(project).toHaveBeenCalledTimes(2);
  });

  it('holds a bounded amount behind a slow inner', () => {
    const source = countingSource(100_000);
    const slow = new Subject();
    const seen = record(source.pipe(mergeMap((n) => (n ? of(n) : slow), { ordered: true, concurrency: 4 })));
    expect(source.pulled).toBe(1 + 128 + 128);
    slow.complete();
    expect(seen.values).toHaveLength(99_999);
    expect(seen.values.every((n, index) => n === index + 1)).toBe(true);
    expect(seen.completed).toBe(true);
  });

  it.each([0, 1, 128])('pauses long inners that wait, at a high-water mark of %i', (highWaterMark) => {
    const slow = new Subject();
    const long = countingSource(500);
    const seen = record(of(slow, long, long).pipe(mergeMap(identity, { ordered: true, highWaterMark })));
    expect(long.pulled).toBe(2 * Math.max(1, highWaterMark));
    slow.complete();
    expect(seen.values).toEqual(Array.from({ length: 1000 }, (_, n) => n % 500));
    expect(seen.completed).toBe(true);
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(of(1).pipe(mergeMap(fail, { ordered: true }))).error).toBe(failure);
  });

  it('aborts the signal of a cancelled inner, and not of one that ended', () => {
    const signals = [];
    const project = (inner, _, { signal }) => {
      signals.push(signal);
      return inner;
    };
    const seen = record(of(EMPTY, NEVER).pipe(mergeMap(project, { ordered: true })));
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
    seen.unsubscribe();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 1, 2, 2];
    const seen = record(of(1, 2).pipe(mergeMap((n) => [n, n], { ordered: true })), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(source.pipe(mergeMap((n) => of(n), { ordered: true })), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1130);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('fails when its queue reaches the limit', () => {
    const { queueLimit } = config;
    config.queueLimit = 10;
    try {
      const source = new Subject();
      const seen = record(of(NEVER, source).pipe(mergeMap(identity, { ordered: true })));
      for (let n = 0; n < 20; n++) source.next(n);
      expect(seen.error).toBeInstanceOf(BackpressureError);
      expect(seen.error.message).toMatch(/^mergeMap: /);
      expect(source.observed).toBe(false);
    } finally {
      config.queueLimit = queueLimit;
    }
  });
});
