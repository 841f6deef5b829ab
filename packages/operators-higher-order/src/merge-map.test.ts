import {
  BackpressureError,
  config,
  EMPTY,
  from,
  identity,
  NEVER,
  of,
  Subject,
  throwError,
} from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { mergeMap } from './merge-map';

describe('mergeMap', () => {
  it.each([
    ['completes when the source is empty', '-|', '-x|', '-|', '^!', []],
    ['never ends when the source never does', '-', '-x|', '-', '^-----------!', []],
    ['passes on an error of the source', '-a--#', '-x--y|', '--x-#', '^---!', '-^--!'],
    ['passes on an error of an inner', '-a---|', '-x#', '--x#', '^--!', '-^-!'],
    ['waits for an inner that never ends, until unsubscribed', '-a|', '-x-', '--x', '^-!', '-^----------!'],
    ['interleaves its inners', '-ab|', '-x-y|', '--xxyy|', '^--!', ['-^---!', '--^---!']],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(mergeMap(() => other)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(of(1).pipe(mergeMap(fail))).error).toBe(failure);
  });

  it('aborts the signal of a cancelled inner, and not of one that ended', () => {
    const signals = [];
    const project = (inner, _, { signal }) => {
      signals.push(signal);
      return inner;
    };
    const seen = record(of(EMPTY, NEVER).pipe(mergeMap(project)));
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
    seen.unsubscribe();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 1, 2, 2];
    const seen = record(of(1, 2).pipe(mergeMap((n) => [n, n])), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(source.pipe(mergeMap((n) => of(n))), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1000);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('keeps an endless source at most 130 values ahead, given a concurrency', () => {
    const source = countingSource();
    const seen = record(source.pipe(mergeMap((n) => of(n), 2)), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1130);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('lets no error overtake values that a pause holds back', () => {
    const expected = [1, 2, 3];
    const seen = record(
      of(
        of(1, 2, 3),
        throwError(() => 'bad'),
      ).pipe(mergeMap(identity, 2)),
      { paused: true },
    );
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, error: 'bad' });
  });

  it('starts no more inners than its concurrency', () => {
    const inners = [new Subject(), new Subject(), new Subject()];
    record(from(inners).pipe(mergeMap(identity, { concurrency: 2 })));
    expect(inners.map(({ observed }) => observed)).toEqual([true, true, false]);
    inners[1].complete();
    expect(inners[2].observed).toBe(true);
  });

  it('fails when a projection returns something that is not a stream', () => {
    expect(record(of(1).pipe(mergeMap((n) => n))).error).toBeInstanceOf(TypeError);
  });

  it('fails when its queue reaches the limit', () => {
    const { queueLimit } = config;
    config.queueLimit = 10;
    try {
      const source = new Subject();
      const seen = record(source.pipe(mergeMap(() => NEVER, 2)));
      for (let n = 0; n < 20; n++) source.next(n);
      expect(seen.error).toBeInstanceOf(BackpressureError);
      expect(seen.error.message).toMatch(/^mergeMap: /);
      expect(source.observed).toBe(false);
    } finally {
      config.queueLimit = queueLimit;
    }
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => mergeMap()).toThrow('mergeMap: project');
    expect(() => mergeMap(of, 0)).toThrow('mergeMap: concurrency');
    expect(() => mergeMap(of, null)).toThrow('mergeMap: concurrency');
    expect(() => mergeMap(of, { highWaterMark: -1 })).toThrow('mergeMap: highWaterMark');
  });
});
