import { ArgumentOutOfRangeError, of, range, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { elementAt } from './element-at';

test.each([
  ['emits the value at the index', '-a-b-c|', 'b@3 |@3'],
  ['an empty source', '--|', '#@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(elementAt(1)));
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
    const subscription = source.pipe(elementAt(1)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['b'];
    const recording = record(of('a', 'b', 'c').pipe(elementAt(1)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('it counts from 0', () => {
  expect(record(range(1, 10).pipe(elementAt(5))).values).toEqual([6]);
});

test('a short source gives the fallback', () => {
  expect(record(range(1, 10).pipe(elementAt(20, 0))).values).toEqual([0]);
});

test('without one it gives an ArgumentOutOfRangeError', () => {
  expect(record(range(1, 10).pipe(elementAt(50))).error).toBeInstanceOf(ArgumentOutOfRangeError);
});

test('so does a negative index, at the call', () => {
  expect(() => elementAt(-1)).toThrow(ArgumentOutOfRangeError);
});

test('what it emits on completion waits for a paused consumer', () => {
  const source = new Subject<string>();
  const recording = record(source.pipe(elementAt(1, 0)));
  source.next('a');
  recording.pause();
  source.complete();
  expect(recording.events).toEqual([]);
  recording.resume();
  expect(recording.values).toEqual([0]);
  expect(recording.completed).toBe(true);
});

test('a wrong argument throws at the call', () => {
  expect(() => elementAt(NaN)).toThrow('elementAt: index must be');
  expect(() => elementAt(-1)).toThrow('elementAt: index must be');
});
