import { of, timer } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { map } from './map';
import { timeInterval } from './time-interval';

test.each([
  ['notes each gap', '-a--b|', '1@1 3@4 |@5'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(
      cold(marbles).pipe(
        timeInterval(),
        map((timed) => timed.interval),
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
        timeInterval(),
        map((timed) => timed.interval),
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
    const expected = ['a', 'b', 'c'].map((value) => ({ value, interval: 0 }));
    const recording = record(of('a', 'b', 'c').pipe(timeInterval()), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('the first gap counts from subscription', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ flush }) => {
    const gaps = timer(5).pipe(timeInterval());
    scheduler.advanceBy(100);
    const recording = record(gaps);
    flush();
    expect(recording.values).toEqual([{ value: 0, interval: 5 }]);
  });
});

test('a wrong argument throws at the call', () => {
  expect(() => timeInterval({} as never)).toThrow('timeInterval: scheduler must be');
});
