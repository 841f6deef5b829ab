import { interval, of } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { takeFor } from './take-for';

test.each([
  ['completes on time', '-a-b-c|', 'a@1 b@3 |@4'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', '|@4'],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(takeFor(4)));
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
    const subscription = source.pipe(takeFor(4)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(takeFor(4)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('it ends an interval', () => {
  new TestScheduler().run(({ flush }) => {
    const recording = record(interval(100).pipe(takeFor(250)));
    flush();
    expect(String(recording)).toBe('0@100 1@200 |@250');
  });
});

test('a wrong argument throws at the call', () => {
  expect(() => takeFor(NaN)).toThrow('takeFor: ms must be');
  expect(() => takeFor(1, {} as never)).toThrow('takeFor: scheduler must be');
});
