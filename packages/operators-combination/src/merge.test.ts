import { asyncScheduler, NEVER, of, Subject, throwError } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { merge } from './merge';

describe('merge', () => {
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
      expectObservable(merge(source, other), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it.each([
    ['completes when all are empty, with a concurrency of 1', '-|', '--|', '---|', '^!', '-^-!'],
    [
      'stays with a source that never ends, until unsubscribed, with a concurrency of 1',
      '-a',
      '-x|',
      '-a',
      '^-----------!',
      [],
    ],
    ['runs its sources in turn, with a concurrency of 1', '-a|', '-x|', '-a-x|', '^-!', '--^-!'],
    ['stops at an error, with a concurrency of 1', '-a#', '-x|', '-a#', '^-!', []],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(merge(source, other, 1), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('is empty with no sources', () => {
    expect(record(merge())).toMatchObject({ values: [], completed: true });
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 2, 3];
    const seen = record(merge(of(1, 2), of(3)), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('lets no error overtake values that a pause holds back', () => {
    const expected = [1, 2, 3];
    const seen = record(
      merge(
        of(1, 2, 3),
        throwError(() => 'bad'),
      ),
      { paused: true },
    );
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, error: 'bad' });
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(merge(NEVER, source), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1000);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('subscribes to a hot source during a pause', () => {
    const hot = new Subject();
    record(merge(of(1, 2), hot), { paused: true });
    expect(hot.observed).toBe(true);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => merge(NEVER, {})).toThrow('merge: source 1 must be');
    expect(() => merge(NEVER, NEVER, 0)).toThrow('merge: concurrency');
  });
});

it('subscribes to its sources on a trailing scheduler', () => {
  new TestScheduler().run(({ flush }) => {
    const seen = [];
    merge(of(1), of(2), asyncScheduler).subscribe((value) => seen.push(value));
    expect(seen).toEqual([]);
    flush();
    expect(seen).toEqual([1, 2]);
  });
});
