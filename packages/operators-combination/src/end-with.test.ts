import { of } from '@millrace/core';
import { record, TestScheduler, VirtualTimeScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { endWith } from './end-with';

describe('endWith', () => {
  it.each([
    ['emits after an empty source', '-|', '-(yz|)', '^!'],
    ['emits after the last value', '-a|', '-a(yz|)', '^-!'],
    ['adds nothing to a source that never ends, until unsubscribed', '-a', '-a', '^-----------!'],
    ['adds nothing to an error', '-a#', '-a#', '^-!'],
  ])('%s', (_, first, expected, firstSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      expectObservable(source.pipe(endWith('y', 'z')), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
    });
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 2, 3];
    const seen = record(of(1).pipe(endWith(2, 3)), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => endWith(1, new VirtualTimeScheduler())).toThrow('endWith: a scheduler');
  });
});
