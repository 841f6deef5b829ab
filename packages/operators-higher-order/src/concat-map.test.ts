import {
  BackpressureError,
  config,
  EMPTY,
  from,
  lastValueFrom,
  NEVER,
  Observable,
  of,
  Subject,
} from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it, vi } from 'vitest';
import { concatMap } from './concat-map';

describe('concatMap', () => {
  it.each([
    ['completes when the source is empty', '-|', '-x|', '-|', '^!', []],
    ['never ends when the source never does', '-', '-x|', '-', '^-----------!', []],
    ['passes on an error of the source', '-a--#', '-x--y|', '--x-#', '^---!', '-^--!'],
    ['passes on an error of an inner', '-a---|', '-x#', '--x#', '^--!', '-^-!'],
    ['waits for an inner that never ends, until unsubscribed', '-a|', '-x-', '--x', '^-!', '-^----------!'],
    ['runs its inners in turn', '-ab|', '-x-y|', '--x-y-x-y|', '^--!', ['-^---!', '-----^---!']],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(concatMap(() => other)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(of(1).pipe(concatMap(fail))).error).toBe(failure);
  });

  it('aborts the signal of a cancelled inner, and not of one that ended', () => {
    const signals = [];
    const project = (inner, _, { signal }) => {
      signals.push(signal);
      return inner;
    };
    const seen = record(of(EMPTY, NEVER).pipe(concatMap(project)));
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
    seen.unsubscribe();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 1, 2, 2];
    const seen = record(of(1, 2).pipe(concatMap((n) => [n, n])), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('lets no error of the source overtake values that a pause holds back', () => {
    const expected = [1, 1, 2, 2];
    const seen = record(
      new Observable((source) => {
        source.next(1);
        source.next(2);
        source.error('bad');
      }).pipe(concatMap((n) => [n, n])),
      { paused: true },
    );
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, error: 'bad' });
  });

  it('pulls one value at a time at a high-water mark of 0', () => {
    const source = countingSource();
    const seen = record(source.pipe(concatMap((n) => of(n), { highWaterMark: 0 })), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1001);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('starts no inner while its consumer is paused', () => {
    const project = vi.fn((n) => of(n));
    const seen = record(of(1, 2).pipe(concatMap(project)), { paused: true });
    expect(project).not.toHaveBeenCalled();
    seen.pull();
    expect(project).toHaveBeenCalledTimes(1);
  });

  it('fails when its queue reaches the limit', () => {
    const { queueLimit } = config;
    config.queueLimit = 10;
    try {
      const source = new Subject();
      const seen = record(source.pipe(concatMap(() => NEVER)));
      for (let n = 0; n < 20; n++) source.next(n);
      expect(seen.error).toBeInstanceOf(BackpressureError);
      expect(seen.error.message).toMatch(/^concatMap: /);
      expect(source.observed).toBe(false);
    } finally {
      config.queueLimit = queueLimit;
    }
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => concatMap()).toThrow('concatMap: project');
    expect(() => concatMap(of, 1)).toThrow('concatMap: options');
    expect(() => concatMap(of, { highWaterMark: NaN })).toThrow('concatMap: highWaterMark');
  });

  it('keeps a million-value generator at most 130 values ahead, and closes it on unsubscription', async () => {
    let pulled = 0;
    let done = 0;
    let lead = 0;
    let closed = false;
    function* numbers() {
      try {
        while (pulled < 1e6) {
          lead = Math.max(lead, ++pulled - done);
          yield pulled;
        }
      } finally {
        closed = true;
      }
    }
    for await (const n of from(numbers()).pipe(concatMap(async (n) => n))) {
      done = n;
      if (n === 5000) break;
    }
    expect(lead).toBeGreaterThan(127);
    expect(lead).toBeLessThanOrEqual(130);
    expect(closed).toBe(true);
  });

  it('runs 100,000 synchronous inners that waited behind a slow one', async () => {
    const source = new Subject();
    const slow = new Subject();
    const last = lastValueFrom(source.pipe(concatMap((n) => (n === 0 ? slow : of(n)))));
    for (let n = 0; n <= 100_000; n++) source.next(n);
    source.complete();
    slow.complete();
    expect(await last).toBe(100_000);
  });
});

it('starts a waiting inner inside the completion of a synchronous one, as RxJS does', () => {
  const log = [];
  const sync = (name) =>
    new Observable((subscriber) => {
      log.push(name);
      subscriber.complete();
      return () => log.push(`${name} torn down`);
    });
  const gate = new Subject();
  of(gate, sync('a'), sync('b'))
    .pipe(concatMap((inner) => inner))
    .subscribe();
  gate.complete();
  expect(log).toEqual(['a', 'b', 'b torn down', 'a torn down']);
});
