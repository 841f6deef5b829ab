import { EMPTY, Observable, of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { repeat } from './repeat';

describe('repeat', () => {
  it.each([
    ['runs an empty source as often', '-|', '---|', ['^!', '-^!', '--^!']],
    ['never ends when the source never does', '-a', '-a', '^-----------!'],
    ['passes on an error', '-a#', '-a#', '^-!'],
    ['runs the source count times', '-a|', '-a-a-a|', ['^-!', '--^-!', '----^-!']],
  ])('%s', (_, first, expected, firstSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      expectObservable(source.pipe(repeat(3)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
    });
  });

  it.each([
    ['waits for the first value of the notifier', '-a|', '--x', '-a---a|', ['^-!', '----^-!'], '--^-!'],
    ['completes if the notifier does so without a value', '-a|', '-|', '-a-|', '^-!', '--^!'],
    ['passes on an error of the notifier', '-a|', '-#', '-a-#', '^-!', '--^!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(repeat({ count: 2, delay: () => other })), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it.each([
    [
      'waits a number of milliseconds, until unsubscribed',
      '-a|',
      '-a----a----a',
      ['^-!', '-----^-!', '----------^-!'],
    ],
  ])('%s', (_, first, expected, firstSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      expectObservable(source.pipe(repeat({ delay: 3 })), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
    });
  });

  it('is empty at a count of 0', () => {
    expect(record(of(1).pipe(repeat(0)))).toMatchObject({ values: [], completed: true });
  });

  it.each([undefined, () => of(0)])('runs 100,000 synchronous rounds (%#)', (delay) => {
    expect(record(of(1).pipe(repeat({ count: 100_000, delay }))).values).toHaveLength(100_000);
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [1, 2, 1, 2];
    const seen = record(of(1, 2).pipe(repeat(2)), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('does not go round while its consumer is paused, if the source cannot wait', () => {
    const seen = record(
      new Observable((source) => {
        source.next(1);
        source.complete();
      }).pipe(repeat()),
      { paused: true },
    );
    seen.pull(3);
    expect(seen.values).toEqual([1, 1, 1, 1]);
    seen.unsubscribe();
  });

  it('subscribes to a hot source again during a pause', () => {
    const clicks = new Subject();
    const one = new Observable((source) =>
      clicks.subscribe((click) => {
        source.next(click);
        source.complete();
      }),
    );
    const seen = record(one.pipe(repeat()), { paused: true });
    clicks.next(1);
    clicks.next(2);
    expect(seen.values).toEqual([1, 2]);
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(EMPTY.pipe(repeat({ delay: fail }))).error).toBe(failure);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => repeat('1')).toThrow('repeat: count');
    expect(() => repeat({ delay: {} })).toThrow('repeat: delay');
  });
});
