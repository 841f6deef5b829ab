import { NEVER, of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { forkJoin } from './fork-join';

describe('forkJoin', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['completes at once when one is empty', '-|', '-x-|', '-|', '^!', '^!'],
    ['emits the last values', '-ab|', '-x-y|', '----(r|)', '^--!', '^---!'],
    ['passes on an error', '-a|', '--x#', '---#', '^-!', '^--!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(forkJoin([source, other]), '^ 11ms !').toBe(expected, {
        p: ['a', 'x'],
        q: ['b', 'x'],
        r: ['b', 'y'],
      });
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('is empty with no sources', () => {
    expect(record(forkJoin([]))).toMatchObject({ values: [], completed: true });
  });

  it('takes a record', () => {
    expect(record(forkJoin({ a: [1, 2], b: [undefined] }))).toMatchObject({
      values: [{ a: 2, b: undefined }],
      completed: true,
    });
  });

  it('takes a selector', () => {
    expect(record(forkJoin([[2], [3]], (a, b) => a * b))).toMatchObject({ values: [6], completed: true });
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(forkJoin([of(1)], fail)).error).toBe(failure);
  });

  it('holds its result for a paused consumer', () => {
    const source = new Subject();
    const seen = record(forkJoin([source]), { paused: true });
    source.next(1);
    source.complete();
    expect(seen.events).toEqual([]);
    seen.resume();
    expect(seen).toMatchObject({ values: [[1]], completed: true });
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => forkJoin(NEVER)).toThrow('forkJoin: sources');
    expect(() => forkJoin([NEVER, 1])).toThrow('forkJoin: source 1 must be');
  });
});
