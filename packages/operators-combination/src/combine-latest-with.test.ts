import { of } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { combineLatestWith } from './combine-latest-with';

describe('combineLatestWith', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['waits for the others when one is empty', '-|', '-x-|', '---|', '^!', '^--!'],
    ['combines the latest values', '-a-b|', '--x-y|', '--pqr|', '^---!', '^----!'],
    ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(combineLatestWith(other)), '^ 11ms !').toBe(expected, {
        p: ['a', 'x'],
        q: ['b', 'x'],
        r: ['b', 'y'],
      });
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [
      [1, 2, 3],
      [1, 2, 4],
    ];
    const seen = record(of(1).pipe(combineLatestWith([2], [3, 4])), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => combineLatestWith(1)).toThrow('combineLatestWith: source 0 must be');
  });
});

it('takes a lone array as the list of the others, as RxJS does', () => {
  expect(record(of(1).pipe(combineLatestWith([of(2), of(3)]))).values).toEqual([[1, 2, 3]]);
});
