import { EMPTY, NEVER, of } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { mergeScan } from './merge-scan';

describe('mergeScan', () => {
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
      expectObservable(source.pipe(mergeScan(() => other, '')), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('starts from the seed for each subscriber, and goes on from the last value', () => {
    const totals = of(1, 2).pipe(mergeScan((total, n) => of(0, total + n), 10));
    expect(record(totals).values).toEqual([0, 11, 0, 13]);
    expect(record(totals).values).toEqual([0, 11, 0, 13]);
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(of(1).pipe(mergeScan(fail, 0))).error).toBe(failure);
  });

  it('aborts the signal of a cancelled inner, and not of one that ended', () => {
    const signals = [];
    const project = (inner, _, { signal }) => {
      signals.push(signal);
      return inner;
    };
    const seen = record(of(EMPTY, NEVER).pipe(mergeScan((_, ...rest) => project(...rest), 0)));
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
    seen.unsubscribe();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [0, 11, 0, 13];
    const seen = record(of(1, 2).pipe(mergeScan((total, n) => of(0, total + n), 10)), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => mergeScan()).toThrow('mergeScan: accumulator');
    expect(() => mergeScan(of, 0, 0)).toThrow('mergeScan: concurrency');
  });
});
