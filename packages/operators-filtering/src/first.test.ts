import { EMPTY, EmptyError, of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test, vi } from 'vitest';
import { first } from './first';

test.each([
  ['emits the first match', '-a-b-b|', 'b@3 |@3'],
  ['no match', '-a|', '#@2'],
  ['an empty source', '--|', '#@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(first((letter) => letter === 'b')));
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
    const subscription = source.pipe(first((letter) => letter === 'b')).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['b'];
    const recording = record(of('a', 'b', 'c').pipe(first((letter) => letter === 'b')), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('without a predicate every value matches', () => {
  expect(record(of(1, 2).pipe(first())).values).toEqual([1]);
});

test('the predicate gets the index and the source', () => {
  const source = of('a');
  const predicate = vi.fn(() => true);
  record(source.pipe(first(predicate)));
  expect(predicate.mock.calls).toEqual([['a', 0, source]]);
});

test('an empty source is an EmptyError', () => {
  expect(record(EMPTY.pipe(first())).error).toBeInstanceOf(EmptyError);
});

test('a fallback takes the place of the error, even undefined', () => {
  expect(record(EMPTY.pipe(first(null, undefined))).values).toEqual([undefined]);
});

test('it stops an endless synchronous source', () => {
  const source = countingSource();
  expect(record(source.pipe(first())).values).toEqual([0]);
  expect(source.active).toBe(0);
});

test('nothing fed back follows the value', () => {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(first()).subscribe({
    next: (value) => {
      if (seen.push(value) === 1) source.next(2);
    },
    error: () => seen.push('#'),
    complete: () => seen.push('|'),
  });
  source.next(1);
  expect(seen).toEqual([1, '|']);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(first(fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => first(1 as never)).toThrow('first: predicate must be');
});
