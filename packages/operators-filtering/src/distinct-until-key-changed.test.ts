import { of } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { distinctUntilKeyChanged } from './distinct-until-key-changed';

test.each([
  ['drops neighbours with the same property', '-a-b-c|', 'a@1 |@6'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(distinctUntilKeyChanged('length')));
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
    const subscription = source.pipe(distinctUntilKeyChanged('length')).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a'];
    const recording = record(of('a', 'b', 'c').pipe(distinctUntilKeyChanged('length')), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('equals compares the properties', () => {
  expect(
    record(of('a', 'bb', 'ccc').pipe(distinctUntilKeyChanged('length', (a, b) => b - a < 2))).values,
  ).toEqual(['a', 'ccc']);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(distinctUntilKeyChanged('toFixed', fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => distinctUntilKeyChanged(undefined as never)).toThrow('distinctUntilKeyChanged: key must be');
  expect(() => distinctUntilKeyChanged('id' as never, 1 as never)).toThrow(
    'distinctUntilKeyChanged: equals must be',
  );
});
