import { of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { defaultIfEmpty } from './default-if-empty';

test.each([
  ['leaves values alone', '-a|', 'a@1 |@2'],
  ['an empty source', '--|', 'z@2 |@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(defaultIfEmpty('z')));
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
    const subscription = source.pipe(defaultIfEmpty('z')).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(defaultIfEmpty('z')), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('what it emits on completion waits for a paused consumer', () => {
  const source = new Subject<string>();
  const recording = record(source.pipe(defaultIfEmpty(0)));

  recording.pause();
  source.complete();
  expect(recording.events).toEqual([]);
  recording.resume();
  expect(recording.values).toEqual([0]);
  expect(recording.completed).toBe(true);
});
