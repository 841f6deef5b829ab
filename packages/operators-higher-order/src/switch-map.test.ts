import { EMPTY, NEVER, Observable, of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { switchMap } from './switch-map';

describe('switchMap', () => {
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
      expectObservable(source.pipe(switchMap(() => other)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(of(1).pipe(switchMap(fail))).error).toBe(failure);
  });

  it('aborts the signal of a cancelled inner, and not of one that ended', () => {
    const signals = [];
    const project = (inner, _, { signal }) => {
      signals.push(signal);
      return inner;
    };
    const seen = record(of(EMPTY, NEVER).pipe(switchMap(project)));
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, false]);
    seen.unsubscribe();
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, true]);
  });

  it('pauses its inner, and never its source', () => {
    const source = countingSource(500);
    const seen = record(source.pipe(switchMap((n) => of(n))), { paused: true });
    expect([source.pulled, seen.values]).toEqual([500, []]);
    seen.resume();
    expect(seen).toMatchObject({ values: [499], completed: true });
  });

  it('aborts the signal of the inner that it replaces', () => {
    const signals = [];
    record(
      of(1, 2).pipe(
        switchMap((_, __, { signal }) => {
          signals.push(signal);
          return NEVER;
        }),
      ),
    );
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  });

  it('keeps only the newest inner when a teardown pushes a value', () => {
    const source = new Subject();
    const live = new Set();
    const inner = (n) =>
      new Observable(() => {
        live.add(n);
        return () => {
          live.delete(n);
          if (n === 1) source.next(3);
        };
      });
    record(source.pipe(switchMap(inner)));
    source.next(1);
    source.next(2);
    expect([...live]).toEqual([3]);
  });

  it('fails when the teardown of a replaced inner throws', () => {
    const inner = new Observable(() => () => {
      throw new Error('teardown');
    });
    expect(record(of(1, 2).pipe(switchMap(() => inner))).error.name).toBe('UnsubscriptionError');
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => switchMap()).toThrow('switchMap: project');
  });
});
