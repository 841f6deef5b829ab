import { EMPTY, NEVER, of } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { switchScan } from './switch-scan';

describe('switchScan', () => {
  it.each([
    ['completes when the source is empty', '-|', '-x|', '-|', '^!', []],
    ['never ends when the source never does', '-', '-x|', '-', '^-----------!', []],
    ['passes on an error of the source', '-a--#', '-x--y|', '--x-#', '^---!', '-^--!'],
    ['passes on an error of an inner', '-a---|', '-x#', '--x#', '^--!', '-^-!'],
    ['waits for an inner that never ends, until unsubscribed', '-a|', '-x-', '--x', '^-!', '-^----------!'],
    ['cancels the inner before', '-a-b|', '-x-y|', '--x-x-y|', '^---!', ['-^-!', '---^---!']],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(switchScan(() => other, '')), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('starts from the seed for each subscriber, and goes on from the last value', () => {
    const totals = of(1, 2).pipe(switchScan((total, n) => of(0, total + n), 10));
    expect(record(totals).values).toEqual([0, 11, 0, 13]);
    expect(record(totals).values).toEqual([0, 11, 0, 13]);
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(of(1).pipe(switchScan(fail, 0))).error).toBe(failure);
  });

  it('aborts the signal of a cancelled inner, and not of one that ended', () => {
    const signals = [];
    const project = (inner, _, { signal }) => {
      signals.push(signal);
      return inner;
    };
    const seen = record(of(EMPTY, NEVER).pipe(switchScan((_, ...rest) => project(...rest), 0)));
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
    seen.unsubscribe();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
  });

  it('pauses its inner, and never its source', () => {
    const source = countingSource(500);
    const seen = record(source.pipe(switchScan((total, n) => of(total + n), 1)), { paused: true });
    expect([source.pulled, seen.values]).toEqual([500, []]);
    seen.resume();
    expect(seen).toMatchObject({ values: [500], completed: true });
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => switchScan()).toThrow('switchScan: accumulator');
  });
});
