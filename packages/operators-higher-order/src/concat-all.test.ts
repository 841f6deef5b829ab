import { BackpressureError, config, NEVER, of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { concatAll } from './concat-all';
import { mergeMap } from './merge-map';

describe('concatAll', () => {
  it.each([
    ['completes when the source is empty', '-|', '-x|', '-|', '^!', []],
    ['never ends when the source never does', '-', '-x|', '-', '^-----------!', []],
    ['passes on an error of the source', '-a--#', '-x--y|', '--x-#', '^---!', '-^--!'],
    ['passes on an error of an inner', '-a---|', '-x#', '--x#', '^--!', '-^-!'],
    ['waits for an inner that never ends, until unsubscribed', '-a|', '-x-', '--x', '^-!', '-^----------!'],
    ['runs its inners in turn', '-ab|', '-x-y|', '--x-y-x-y|', '^--!', ['-^---!', '-----^---!']],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(
        source.pipe(
          mergeMap(() => of(other)),
          concatAll(),
        ),
        '^ 11ms !',
      ).toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 1, 2, 2];
    const seen = record(of([1, 1], [2, 2]).pipe(concatAll()), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('fails when its queue reaches the limit', () => {
    const { queueLimit } = config;
    config.queueLimit = 10;
    try {
      const source = new Subject();
      const seen = record(
        source.pipe(
          mergeMap(() => of(NEVER)),
          concatAll(),
        ),
      );
      for (let n = 0; n < 20; n++) source.next(n);
      expect(seen.error).toBeInstanceOf(BackpressureError);
      expect(seen.error.message).toMatch(/^concatAll: /);
      expect(source.observed).toBe(false);
    } finally {
      config.queueLimit = queueLimit;
    }
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => concatAll({ highWaterMark: 0.5 })).toThrow('concatAll: highWaterMark');
  });
});
