import { of } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { map } from './map';

test.each([
  ['changes each value', '-a-b|', 'A@1 B@3 |@4'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(map((letter) => letter.toUpperCase())));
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
    const subscription = source.pipe(map((letter) => letter.toUpperCase())).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['A', 'B', 'C'];
    const recording = record(of('a', 'b', 'c').pipe(map((letter) => letter.toUpperCase())), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('the callback gets the index', () => {
  expect(record(of('a', 'b').pipe(map((_, index) => index))).values).toEqual([0, 1]);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(map(fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => map(1 as never)).toThrow('map: project must be');
});
