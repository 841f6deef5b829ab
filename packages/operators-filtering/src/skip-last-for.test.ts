import { BackpressureError, config, interval, of } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, onTestFinished, test } from 'vitest';
import { skipLastFor } from './skip-last-for';
import { take } from './take';

test.each([
  ['emits old values at the next event', '-a-b-c|', 'a@5 b@6 |@6'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '-a---#', '#@5'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(skipLastFor(3)));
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
    const subscription = source.pipe(skipLastFor(3)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(skipLastFor(0)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('it drops the last 2.5 s', () => {
  new TestScheduler().run(({ flush }) => {
    const recording = record(interval(1000).pipe(take(5), skipLastFor(2500)));
    flush();
    expect(String(recording)).toBe('0@4000 1@5000 |@5000');
  });
});

test('a flood ends with a BackpressureError at the queue limit', () => {
  const scheduler = new TestScheduler();
  scheduler.run(() => {
    const { queueLimit } = config;
    onTestFinished(() => {
      config.queueLimit = queueLimit;
    });
    config.queueLimit = 500;
    const { error } = record(countingSource().pipe(skipLastFor(1)));
    expect(error).toBeInstanceOf(BackpressureError);
    expect(String(error)).toContain('skipLastFor: 500 values');
    scheduler.assertNoLeaks();
  });
});

test('values that fall due together go at the pace of the consumer, and an error follows them', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('abc--d#').pipe(skipLastFor(3)), { busyFor: 10 });
    flush();
    expect(String(recording)).toBe('a@5 b@15 c@25 #@25');
  });
});

test('a wrong argument throws at the call', () => {
  expect(() => skipLastFor(NaN)).toThrow('skipLastFor: ms must be');
  expect(() => skipLastFor(1, {} as never)).toThrow('skipLastFor: scheduler must be');
});
