import { of, range, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { take } from './take';
import { takeLast } from './take-last';

test.each([
  ['emits the tail on completion', '-a-b-c|', 'b@6 c@6 |@6'],
  ['a short source', '-a|', 'a@2 |@2'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '-a#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(takeLast(2)));
    scheduler.advanceTo(50);
    expect(String(recording)).toBe(expected);
    if (!recording.closed) recording.unsubscribe();
    scheduler.assertNoLeaks();
  });
});

test('early unsubscription leaves nothing running', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold, expectSubscriptions }) => {
    const source = cold('-a---b|');
    const subscription = source.pipe(takeLast(2)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(takeLast(2)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('what it emits on completion waits for a paused consumer', () => {
  const source = new Subject<string>();
  const recording = record(source.pipe(takeLast(2)));
  source.next('a');
  source.next('b');
  source.next('c');
  recording.pause();
  source.complete();
  expect(recording.events).toEqual([]);
  recording.resume();
  expect(recording.values).toEqual(['b', 'c']);
  expect(recording.completed).toBe(true);
});

test('a count of 0 never subscribes', () => {
  const source = countingSource();
  expect(record(source.pipe(takeLast(0))).completed).toBe(true);
  expect(source.pulled).toBe(0);
});

test('a consumer that leaves during the flush gets no more', () => {
  expect(record(range(0, 9).pipe(takeLast(5), take(2))).events.map(({ kind }) => kind)).toEqual([
    'N',
    'N',
    'C',
  ]);
});

test('a wrong argument throws at the call', () => {
  expect(() => takeLast(NaN)).toThrow('takeLast: count must be');
  expect(() => takeLast('1' as never)).toThrow('takeLast: count must be');
});
