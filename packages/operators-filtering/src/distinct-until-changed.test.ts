import { of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { distinctUntilChanged } from './distinct-until-changed';

test.each([
  ['drops repeated neighbours', 'aabba|', 'a@0 b@2 a@4 |@5'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(distinctUntilChanged()));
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
    const subscription = source.pipe(distinctUntilChanged()).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(distinctUntilChanged()), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('it compares keys', () => {
  expect(
    record(of('ab', 'cd', 'e', 'fg').pipe(distinctUntilChanged({ key: (text) => text.length }))).values,
  ).toEqual(['ab', 'e', 'fg']);
});

test('it compares with the last value emitted', () => {
  expect(record(of(1, 2, 3, 4).pipe(distinctUntilChanged((a, b) => b - a < 2))).values).toEqual([1, 3]);
});

test('a repeat that is fed back is dropped', () => {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(distinctUntilChanged()).subscribe({
    next: (value) => {
      if (seen.push(value) === 1) source.next(1);
    },
    error: () => seen.push('#'),
    complete: () => seen.push('|'),
  });
  source.next(1);
  expect(seen).toEqual([1]);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(distinctUntilChanged(fail))).error).toBe(error);
  expect(record(source.pipe(distinctUntilChanged({ key: fail }))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => distinctUntilChanged(1 as never)).toThrow('distinctUntilChanged: equals must be');
  expect(() => distinctUntilChanged({ key: 1 as never })).toThrow('distinctUntilChanged: key must be');
});
