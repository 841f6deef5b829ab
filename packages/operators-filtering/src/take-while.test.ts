import { of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { takeWhile } from './take-while';

test.each([
  ['completes at the first failure', '-a-b-c|', 'a@1 b@3 |@5'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(takeWhile((letter) => letter < 'c')));
    scheduler.advanceTo(50);
    expect(String(recording)).toBe(expected);
    if (!recording.closed) recording.unsubscribe();
    scheduler.assertNoLeaks();
  });
});

test('early unsubscription leaves nothing running', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold, expectSubscriptions }) => {
    const source = cold('---a|');
    const subscription = source.pipe(takeWhile((letter) => letter < 'c')).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b'];
    const recording = record(of('a', 'b', 'c').pipe(takeWhile((letter) => letter < 'c')), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('inclusive emits the value that fails', () => {
  expect(record(of(1, 2, 3, 1).pipe(takeWhile((n) => n < 3, true))).values).toEqual([1, 2, 3]);
});

test('it stops an endless synchronous source', () => {
  const source = countingSource();
  expect(record(source.pipe(takeWhile((_, index) => index < 2))).values).toEqual([0, 1]);
  expect(source.active).toBe(0);
});

test('nothing fed back follows the inclusive value', () => {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(takeWhile((n) => n < 3, true)).subscribe({
    next: (value) => {
      if (seen.push(value) === 1) source.next(1);
    },
    error: () => seen.push('#'),
    complete: () => seen.push('|'),
  });
  source.next(3);
  expect(seen).toEqual([3, '|']);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(takeWhile(fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => takeWhile(1 as never)).toThrow('takeWhile: predicate must be');
});
