import { EMPTY, of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { zipAll } from './zip-all';

describe('zipAll', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['completes when one is empty', '-|', '-x-y|', '-|', '^!', '^!'],
    ['pairs values by their place', '-ab|', '---x-y-z|', '---p-(r|)', '^--!', '^----!'],
    ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(of(source, other).pipe(zipAll()), '^ 11ms !').toBe(expected, {
        p: ['a', 'x'],
        q: ['b', 'x'],
        r: ['b', 'y'],
      });
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('is empty when the source is', () => {
    expect(record(EMPTY.pipe(zipAll()))).toMatchObject({ values: [], completed: true });
  });

  it('subscribes to nothing until the source completes, and passes on its error', () => {
    const source = new Subject();
    const inner = new Subject();
    const seen = record(source.pipe(zipAll()));
    source.next(inner);
    expect(inner.observed).toBe(false);
    source.error('bad');
    expect(seen.error).toBe('bad');
  });

  it('fails on a value that is not a stream', () => {
    expect(record(of(1).pipe(zipAll())).error).toBeInstanceOf(TypeError);
  });

  it('takes a selector', () => {
    expect(record(of([2], [3]).pipe(zipAll((a, b) => a * b)))).toMatchObject({
      values: [6],
      completed: true,
    });
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(of([1]).pipe(zipAll(fail))).error).toBe(failure);
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [
      [1, 3],
      [2, 4],
    ];
    const seen = record(of([1, 2], [3, 4]).pipe(zipAll()), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => zipAll(1)).toThrow('zipAll: the selector');
  });
});
