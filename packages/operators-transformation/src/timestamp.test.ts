import { of } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test, vi } from 'vitest';
import { map } from './map';
import { timestamp } from './timestamp';

test.each([
  ['notes the time', '-a-b|', '1@1 3@3 |@4'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(
      cold(marbles).pipe(
        timestamp(),
        map((stamped) => stamped.timestamp),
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
        timestamp(),
        map((stamped) => stamped.timestamp),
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
    const expected = ['a', 'b', 'c'].map((value) => ({ value, timestamp: 7 }));
    const recording = record(of('a', 'b', 'c').pipe(timestamp({ now: () => 7 })), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('by default it gives the date by the wall clock', () => {
  vi.spyOn(Date, 'now').mockReturnValue(1234);
  expect(record(of('a').pipe(timestamp())).values).toEqual([{ value: 'a', timestamp: 1234 }]);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(timestamp({ now: fail }))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => timestamp({} as never)).toThrow('timestamp: clock must be');
});
