import { NEVER } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { raceWith } from './race-with';

describe('raceWith', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['follows the first to emit', '--a|', '-x-y|', '-x-y|', '^!', '^---!'],
    ['completes if one does before any value', '-|', '--x|', '-|', '^!', '^!'],
    ['passes on an error before any value', '--a|', '-#', '-#', '^!', '^!'],
    ['passes on an error of the winner', '-a-#', '--x|', '-a-#', '^--!', '^!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(raceWith(other)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 2];
    const seen = record(NEVER.pipe(raceWith([1, 2])), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => raceWith(1)).toThrow('raceWith: source 0 must be');
  });
});
