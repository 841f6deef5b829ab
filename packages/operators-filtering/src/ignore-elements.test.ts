import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { ignoreElements } from './ignore-elements';

test.each([
  ['drops every value', '-a-b-c|', '|@6'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(ignoreElements()));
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
    const subscription = source.pipe(ignoreElements()).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a pause reaches the source', () => {
  const source = countingSource(3);
  const recording = record(source.pipe(ignoreElements()), { paused: true });
  expect(source.pulled).toBe(0);
  recording.resume();
  expect(recording.completed).toBe(true);
});
