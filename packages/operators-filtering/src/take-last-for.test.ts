import { BackpressureError, config, interval, of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler, VirtualTimeScheduler } from '@millrace/testing';
import { expect, onTestFinished, test } from 'vitest';
import { take } from './take';
import { takeLastFor } from './take-last-for';

test.each([
  ['emits the young values on completion', '-a-b-c|', 'b@6 c@6 |@6'],
  ['a value of exactly that age is too old', '-a---|', '|@5'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '-a#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(takeLastFor(4)));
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
    const subscription = source.pipe(takeLastFor(4)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(takeLastFor(4)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('it keeps the last 2.5 s', () => {
  new TestScheduler().run(({ flush }) => {
    const recording = record(interval(1000).pipe(take(5), takeLastFor(2500)));
    flush();
    expect(String(recording)).toBe('2@5000 3@5000 4@5000 |@5000');
  });
});

test('count keeps the newest of those', () => {
  new TestScheduler().run(({ flush }) => {
    const recording = record(interval(1000).pipe(take(5), takeLastFor(2500, { count: 2 })));
    flush();
    expect(String(recording)).toBe('3@5000 4@5000 |@5000');
  });
});

test('what it emits on completion waits for a paused consumer', () => {
  const source = new Subject<string>();
  const recording = record(source.pipe(takeLastFor(Infinity)));
  source.next('a');
  source.next('b');
  recording.pause();
  source.complete();
  expect(recording.events).toEqual([]);
  recording.resume();
  expect(recording.values).toEqual(['a', 'b']);
  expect(recording.completed).toBe(true);
});

test('a flood ends with a BackpressureError at the queue limit', () => {
  const scheduler = new TestScheduler();
  scheduler.run(() => {
    const { queueLimit } = config;
    onTestFinished(() => {
      config.queueLimit = queueLimit;
    });
    config.queueLimit = 500;
    const { error } = record(countingSource().pipe(takeLastFor(1)));
    expect(error).toBeInstanceOf(BackpressureError);
    expect(String(error)).toContain('takeLastFor: 500 values');
    scheduler.assertNoLeaks();
  });
});

test('it takes a scheduler in place of the options', () => {
  const scheduler = new VirtualTimeScheduler();
  const recording = record(interval(10, scheduler).pipe(take(3), takeLastFor(15, scheduler)));
  scheduler.flush();
  expect(recording.values).toEqual([1, 2]);
});

test('a wrong argument throws at the call', () => {
  expect(() => takeLastFor(-1)).toThrow('takeLastFor: ms must be');
  expect(() => takeLastFor(1, { count: 1.5 })).toThrow('takeLastFor: count must be');
  expect(() => takeLastFor(1, 2 as never)).toThrow('takeLastFor: options must be');
  expect(() => takeLastFor(1, { scheduler: 1 as never })).toThrow('takeLastFor: scheduler must be');
});
