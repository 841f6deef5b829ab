import { of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { isEmpty } from './is-empty';

test.each([
  ['says no at the first value', '-a-b-c|', 'false@1 |@1'],
  ['an empty source', '--|', 'true@2 |@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(isEmpty()));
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
    const subscription = source.pipe(isEmpty()).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = [false];
    const recording = record(of('a', 'b', 'c').pipe(isEmpty()), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('what it emits on completion waits for a paused consumer', () => {
  const source = new Subject<string>();
  const recording = record(source.pipe(isEmpty()));

  recording.pause();
  source.complete();
  expect(recording.events).toEqual([]);
  recording.resume();
  expect(recording.values).toEqual([true]);
  expect(recording.completed).toBe(true);
});
