import { BackpressureError, config, NEVER, of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { sequenceEqual } from './sequence-equal';

describe('sequenceEqual', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['finds empty sources equal', '-|', '--|', '--(t|)', '^!', '^-!'],
    ['finds the same values equal', '-ab|', '---a-b|', '------(t|)', '^--!', '^-----!'],
    ['stops at the first difference', '-ab-|', '---x-|', '---(f|)', '^--!', '^--!'],
    ['stops at a value after the other has ended', '-a--b|', '-a|', '----(f|)', '^---!', '^-!'],
    ['finds a longer side unequal when it completes last', '-ab--|', '-a-|', '-----(f|)', '^----!', '^--!'],
    ['passes on an error', '-a--|', '--#', '--#', '^-!', '^-!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(sequenceEqual(other)), '^ 11ms !').toBe(expected, { t: true, f: false });
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('takes a comparison', () => {
    expect(
      record(of('a').pipe(sequenceEqual(['A'], (a, b) => a.toLowerCase() === b.toLowerCase()))),
    ).toMatchObject({ values: [true], completed: true });
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(of(1).pipe(sequenceEqual([1], fail))).error).toBe(failure);
  });

  it.each([
    [1000, 1000],
    [1000, 150],
    [150, 1000],
    [128, 0],
    [129, 1],
    [Infinity, 300],
  ])('answers for %d values against %d', (a, b) => {
    expect(record(countingSource(a).pipe(sequenceEqual(countingSource(b))))).toMatchObject({
      values: [a === b],
      completed: true,
    });
  });

  it('pauses the side that is ahead', () => {
    const source = countingSource();
    record(source.pipe(sequenceEqual(NEVER, undefined, { highWaterMark: 5 })));
    expect(source.pulled).toBe(5);
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [true];
    const seen = record(of(1).pipe(sequenceEqual([1])), { paused: true });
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
      const seen = record(source.pipe(sequenceEqual(NEVER)));
      for (let n = 0; n < 20; n++) source.next(n);
      expect(seen.error).toBeInstanceOf(BackpressureError);
      expect(seen.error.message).toMatch(/^sequenceEqual: /);
      expect(source.observed).toBe(false);
    } finally {
      config.queueLimit = queueLimit;
    }
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => sequenceEqual()).toThrow('sequenceEqual: other');
    expect(() => sequenceEqual([], 1)).toThrow('sequenceEqual: equals');
  });
});
