import { of } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { mergeWith } from './merge-with';

describe('mergeWith', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['completes when all are empty', '-|', '--|', '--|', '^!', '^-!'],
    ['interleaves its sources', '-a-b|', '--x--y|', '-axb-y|', '^---!', '^-----!'],
    ['passes on the first error', '-a--b|', '--x#', '-ax#', '^--!', '^--!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(mergeWith(other)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 2, 3];
    const seen = record(of(1, 2).pipe(mergeWith([3])), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => mergeWith(1)).toThrow('mergeWith: source 0 must be');
  });
});
