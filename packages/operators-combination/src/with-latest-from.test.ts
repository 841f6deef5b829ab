import { of } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { withLatestFrom } from './with-latest-from';

describe('withLatestFrom', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['completes when the source is empty', '-|', '-x', '-|', '^!', '^!'],
    ['emits nothing when the other is empty', '-a-|', '-|', '---|', '^--!', '^!'],
    ['drops values until the other has emitted', '-c-a-b|', '--x-y|', '---p-r|', '^-----!', '^----!'],
    ['passes on an error of the other', '--a-b|', '-x-#', '--p#', '^--!', '^--!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(withLatestFrom(other)), '^ 11ms !').toBe(expected, {
        p: ['a', 'x'],
        q: ['b', 'x'],
        r: ['b', 'y'],
      });
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('takes a selector', () => {
    expect(record(of(2).pipe(withLatestFrom([3], [4], (a, b, c) => a * b * c)))).toMatchObject({
      values: [24],
      completed: true,
    });
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(of(1).pipe(withLatestFrom(of(2), fail))).error).toBe(failure);
  });

  it('keeps reading the others during a pause', () => {
    const other = countingSource(500);
    const seen = record(of('a').pipe(withLatestFrom(other)), { paused: true });
    expect([other.pulled, seen.values]).toEqual([500, []]);
    seen.resume();
    expect(seen.values).toEqual([['a', 499]]);
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(source.pipe(withLatestFrom(of(1))), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1000);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => withLatestFrom(1)).toThrow('withLatestFrom: source 0 must be');
  });
});
