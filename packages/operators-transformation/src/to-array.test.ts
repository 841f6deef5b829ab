import { of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { map } from './map';
import { toArray } from './to-array';

test.each([
  ['emits one array on completion', '-a-b-c|', '3@6 |@6'],
  ['an empty source', '--|', '0@2 |@2'],
  ['a source that never ends', '-', ''],
  ['an error', '-a#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(
      cold(marbles).pipe(
        toArray(),
        map((letters) => letters.length),
      ),
    );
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
    const subscription = source
      .pipe(
        toArray(),
        map((letters) => letters.length),
      )
      .subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = [['a', 'b', 'c']];
    const recording = record(of('a', 'b', 'c').pipe(toArray()), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('what it emits on completion waits for a paused consumer', () => {
  const source = new Subject<string>();
  const recording = record(source.pipe(toArray()));
  source.next('a');
  source.next('b');
  recording.pause();
  source.complete();
  expect(recording.events).toEqual([]);
  recording.resume();
  expect(recording.values).toEqual([['a', 'b']]);
  expect(recording.completed).toBe(true);
});

test('each subscription has an array of its own', () => {
  const all = of(1).pipe(toArray());
  record(all);
  expect(record(all).values).toEqual([[1]]);
});
