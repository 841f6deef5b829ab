import { of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { concatWith } from './concat-with';

describe('concatWith', () => {
  it.each([
    ['completes when all are empty', '-|', '--|', '---|', '^!', '-^-!'],
    ['stays with a source that never ends, until unsubscribed', '-a', '-x|', '-a', '^-----------!', []],
    ['runs its sources in turn', '-a|', '-x|', '-a-x|', '^-!', '--^-!'],
    ['stops at an error', '-a#', '-x|', '-a#', '^-!', []],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(concatWith(other)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 2, 3];
    const seen = record(of(1, 2).pipe(concatWith([3])), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('misses nothing of a hot source under for await', async () => {
    const hot = new Subject();
    const seen = [];
    for await (const n of of(0).pipe(concatWith(hot))) {
      seen.push(n);
      if (n > 0) continue;
      hot.next(1);
      hot.next(2);
      hot.complete();
    }
    expect(seen).toEqual([0, 1, 2]);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => concatWith(1)).toThrow('concatWith: source 0 must be');
  });
});
