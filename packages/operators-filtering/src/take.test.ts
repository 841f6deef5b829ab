import { of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { take } from './take';

test.each([
  ['completes at the count', '-a-b-c|', 'a@1 b@3 |@3'],
  ['a short source', '-a|', 'a@1 |@2'],
  ['an error after the count', '-ab#', 'a@1 b@2 |@2'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(take(2)));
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
    const subscription = source.pipe(take(2)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b'];
    const recording = record(of('a', 'b', 'c').pipe(take(2)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('it stops an endless synchronous source', () => {
  const source = countingSource();
  expect(record(source.pipe(take(3))).values).toEqual([0, 1, 2]);
  expect(source.active).toBe(0);
});

test('a count of 0 or less never subscribes', () => {
  const source = countingSource();
  expect(record(source.pipe(take(0))).completed).toBe(true);
  expect(record(source.pipe(take(-1))).completed).toBe(true);
  expect(source.pulled).toBe(0);
});

test('a value fed back after the last is ignored', () => {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(take(1)).subscribe({
    next: (value) => {
      if (seen.push(value) === 1) source.next(2);
    },
    error: () => seen.push('#'),
    complete: () => seen.push('|'),
  });
  source.next(1);
  expect(seen).toEqual([1, '|']);
});

test('an error fed back after the last is ignored', () => {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(take(1)).subscribe({
    next: (value) => {
      if (seen.push(value) === 1) source.error(new Error('late'));
    },
    error: () => seen.push('#'),
    complete: () => seen.push('|'),
  });
  source.next(1);
  expect(seen).toEqual([1, '|']);
});

test('a wrong argument throws at the call', () => {
  expect(() => take(NaN)).toThrow('take: count must be');
  expect(() => take('1' as never)).toThrow('take: count must be');
});
