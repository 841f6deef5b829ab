import { interval, of } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { skipFor } from './skip-for';
import { take } from './take';

test.each([
  ['opens on time', '-a-b-c|', 'b@3 c@5 |@6'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(skipFor(2)));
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
    const subscription = source.pipe(skipFor(2)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('it drops a synchronous source', () => {
  expect(record(of(1, 2).pipe(skipFor(1))).values).toEqual([]);
});

test('it opens an interval', () => {
  new TestScheduler().run(({ flush }) => {
    const recording = record(interval(100).pipe(skipFor(250), take(3)));
    flush();
    expect(String(recording)).toBe('2@300 3@400 4@500 |@500');
  });
});

test('time runs on during a pause', () => {
  new TestScheduler().run(({ flush }) => {
    const recording = record(of(1, 2).pipe(skipFor(5)), { paused: true });
    flush();
    recording.pull();
    expect(String(recording)).toBe('1@5');
  });
});

test('a wrong argument throws at the call', () => {
  expect(() => skipFor(NaN)).toThrow('skipFor: ms must be');
  expect(() => skipFor(1, {} as never)).toThrow('skipFor: scheduler must be');
});
