import { of, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { skipLast } from './skip-last';

test.each([
  ['runs behind by the count', '-a-b-c|', 'a@3 b@5 |@6'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(skipLast(1)));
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
    const subscription = source.pipe(skipLast(1)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b'];
    const recording = record(of('a', 'b', 'c').pipe(skipLast(1)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('a count of 0 drops nothing', () => {
  expect(record(of(1, 2).pipe(skipLast(0))).values).toEqual([1, 2]);
});

test('an infinite count drops everything', () => {
  expect(record(of(1, 2).pipe(skipLast(Infinity))).values).toEqual([]);
});

test('values fed back keep their order', () => {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(skipLast(1)).subscribe({
    next: (value) => {
      if (seen.push(value) === 1) source.next(3);
    },
    error: () => seen.push('#'),
    complete: () => seen.push('|'),
  });
  source.next(1);
  source.next(2);
  expect(seen).toEqual([1, 2]);
});

test('a wrong argument throws at the call', () => {
  expect(() => skipLast(NaN)).toThrow('skipLast: count must be');
  expect(() => skipLast('1' as never)).toThrow('skipLast: count must be');
  expect(() => skipLast(1.5)).toThrow('skipLast: count must be');
});
