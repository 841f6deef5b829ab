import { EMPTY, NEVER, of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { exhaustMap } from './exhaust-map';

describe('exhaustMap', () => {
  it.each([
    ['completes when the source is empty', '-|', '-x|', '-|', '^!', []],
    ['never ends when the source never does', '-', '-x|', '-', '^-----------!', []],
    ['passes on an error of the source', '-a--#', '-x--y|', '--x-#', '^---!', '-^--!'],
    ['passes on an error of an inner', '-a---|', '-x#', '--x#', '^--!', '-^-!'],
    ['waits for an inner that never ends, until unsubscribed', '-a|', '-x-', '--x', '^-!', '-^----------!'],
    [
      'ignores values during an inner',
      '-ab---c|',
      '-x-y|',
      '--x-y--x-y|',
      '^------!',
      ['-^---!', '------^---!'],
    ],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(exhaustMap(() => other)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(of(1).pipe(exhaustMap(fail))).error).toBe(failure);
  });

  it('aborts the signal of a cancelled inner, and not of one that ended', () => {
    const signals = [];
    const project = (inner, _, { signal }) => {
      signals.push(signal);
      return inner;
    };
    const seen = record(of(EMPTY, NEVER).pipe(exhaustMap(project)));
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
    seen.unsubscribe();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
  });

  it('pauses its inner, and never its source', () => {
    const source = countingSource(500);
    const seen = record(source.pipe(exhaustMap((n) => of(n))), { paused: true });
    expect([source.pulled, seen.values]).toEqual([500, []]);
    seen.resume();
    expect(seen).toMatchObject({ values: [0], completed: true });
  });

  it('runs the newest value after the inner when trailing, even if the source has completed', () => {
    const source = countingSource(500);
    const seen = record(source.pipe(exhaustMap((n) => of(n), { trailing: true })), { paused: true });
    expect([source.pulled, seen.values]).toEqual([500, []]);
    seen.resume();
    expect(seen).toMatchObject({ values: [0, 499], completed: true });
  });

  it('keeps the stack flat when trailing values are fed back', () => {
    const source = new Subject();
    let last = 0;
    source.pipe(exhaustMap((n) => of(n), { trailing: true })).subscribe((n) => {
      last = n;
      if (n < 100_000) source.next(n + 1);
    });
    source.next(1);
    expect(last).toBe(100_000);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => exhaustMap()).toThrow('exhaustMap: project');
    expect(() => exhaustMap(of, 1)).toThrow('exhaustMap: options');
  });
});
