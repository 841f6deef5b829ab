import { of } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { partition } from './partition';

describe('partition', () => {
  it.each([
    ['completes when the source is empty', '-|', '-|', '^!'],
    ['follows a source that never ends, until unsubscribed', '-a', '-a', '^-----------!'],
    ['passes on an error', '-a#', '-a#', '^-!'],
  ])('%s', (_, first, expected, firstSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      expectObservable(partition(source, () => true)[0], '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
    });
  });

  it('splits by truthiness, and counts the index in each half', () => {
    const halves = partition(['a', 'b', 'c'], (_, index) => index % 2);
    expect(halves.map((half) => record(half).values)).toEqual([['b'], ['a', 'c']]);
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(partition(of(1), fail)[1]).error).toBe(failure);
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(partition(source, (n) => n % 2)[0], { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(2000);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => partition(1, Boolean)).toThrow('partition: source');
    expect(() => partition([])).toThrow('partition: predicate');
  });
});
