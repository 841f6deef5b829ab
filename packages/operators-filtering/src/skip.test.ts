import { of } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { skip } from './skip';

test.each([
  ['drops the first', '-a-b-c|', 'b@3 c@5 |@6'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(skip(1)));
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
    const subscription = source.pipe(skip(1)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(skip(1)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('a negative count drops nothing', () => {
  expect(record(of(1, 2).pipe(skip(-1))).values).toEqual([1, 2]);
});

test('a wrong argument throws at the call', () => {
  expect(() => skip(NaN)).toThrow('skip: count must be');
  expect(() => skip('1' as never)).toThrow('skip: count must be');
});
