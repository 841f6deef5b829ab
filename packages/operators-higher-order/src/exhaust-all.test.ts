import { of } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { exhaustAll } from './exhaust-all';
import { mergeMap } from './merge-map';

describe('exhaustAll', () => {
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
      expectObservable(
        source.pipe(
          mergeMap(() => of(other)),
          exhaustAll(),
        ),
        '^ 11ms !',
      ).toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 1];
    const seen = record(of([1, 1], [2, 2]).pipe(exhaustAll()), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });
});
