import { EMPTY, Observable, of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { combineLatestAll } from './combine-latest-all';
import { onErrorResumeNext } from './on-error-resume-next';

describe('combineLatestAll', () => {
  it.each([
    [
      'never ends when its sources never do, until unsubscribed',
      '-',
      '-',
      '-',
      '^-----------!',
      '^-----------!',
    ],
    ['waits for the others when one is empty', '-|', '-x-|', '---|', '^!', '^--!'],
    ['combines the latest values', '-a-b|', '--x-y|', '--pqr|', '^---!', '^----!'],
    ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(of(source, other).pipe(combineLatestAll()), '^ 11ms !').toBe(expected, {
        p: ['a', 'x'],
        q: ['b', 'x'],
        r: ['b', 'y'],
      });
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('is empty when the source is', () => {
    expect(record(EMPTY.pipe(combineLatestAll()))).toMatchObject({ values: [], completed: true });
  });

  it('subscribes to nothing until the source completes, and passes on its error', () => {
    const source = new Subject();
    const inner = new Subject();
    const seen = record(source.pipe(combineLatestAll()));
    source.next(inner);
    expect(inner.observed).toBe(false);
    source.error('bad');
    expect(seen.error).toBe('bad');
  });

  it('fails on a value that is not a stream', () => {
    expect(record(of(1).pipe(combineLatestAll())).error).toBeInstanceOf(TypeError);
  });

  it('takes a selector', () => {
    expect(record(of([2], [3]).pipe(combineLatestAll((a, b) => a * b)))).toMatchObject({
      values: [6],
      completed: true,
    });
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(of([1]).pipe(combineLatestAll(fail))).error).toBe(failure);
  });

  it('gives a paused consumer only what it asks for', () => {
    const expected = [
      [2, 3],
      [2, 4],
    ];
    const seen = record(of([1, 2], [3, 4]).pipe(combineLatestAll()), { paused: true });
    for (let count = 0; count <= expected.length; count++) {
      expect(seen.values).toEqual(expected.slice(0, count));
      seen.pull();
    }
    expect(seen).toMatchObject({ values: expected, completed: true });
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => combineLatestAll(1)).toThrow('combineLatestAll: the selector');
  });
});

it('with a selector, tears its streams down before a later teardown of the consumer', () => {
  const log = [];
  const outer = new Subject();
  const failing = new Observable((subscriber) => {
    subscriber.error('bad');
  });
  onErrorResumeNext(outer.pipe(combineLatestAll(() => 0)), ['next']).subscribe((value) => log.push(value));
  outer.next(new Observable(() => () => log.push('torn down')));
  outer.next(failing);
  outer.complete();
  expect(log).toEqual(['torn down', 'next']);
});
