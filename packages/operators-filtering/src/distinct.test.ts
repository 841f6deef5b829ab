import { of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { distinct } from './distinct';

test.each([
  ['drops what it has seen', 'abacb|', 'a@0 b@1 c@3 |@5'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(distinct()));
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
    const subscription = source.pipe(distinct()).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(distinct()), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('it compares keys', () => {
  expect(record(of('ab', 'c', 'de').pipe(distinct((text) => text.length))).values).toEqual(['ab', 'c']);
});

test('equals compares with every key', () => {
  expect(
    record(of('a', 'b', 'A').pipe(distinct({ equals: (a, b) => a.toLowerCase() === b.toLowerCase() })))
      .values,
  ).toEqual(['a', 'b']);
});

test('past maxKeys the oldest key is forgotten', () => {
  expect(record(of(1, 2, 1, 3, 2, 1).pipe(distinct({ maxKeys: 2 }))).values).toEqual([1, 2, 3, 1]);
});

test('maxKeys works with equals', () => {
  expect(record(of(1, 2, 1, 3, 2, 1).pipe(distinct({ maxKeys: 2, equals: Object.is }))).values).toEqual([
    1, 2, 3, 1,
  ]);
});

test('a flush forgets every key', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('aa-aa|').pipe(distinct(undefined, cold('--x|'))));
    flush();
    expect(String(recording)).toBe('a@0 a@3 |@5');
  });
});

test('an error of flushes is passed on', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('a--b|').pipe(distinct({ flushes: cold('--#') })));
    flush();
    expect(String(recording)).toBe('a@0 #@2');
  });
});

test('a repeat that is fed back is dropped', () => {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(distinct()).subscribe({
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
  expect(record(source.pipe(distinct(fail))).error).toBe(error);
  expect(record(source.pipe(distinct({ equals: fail }))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => distinct(1 as never)).toThrow('distinct: key must be');
  expect(() => distinct({ equals: 1 as never })).toThrow('distinct: equals must be');
  expect(() => distinct({ maxKeys: 0 })).toThrow('distinct: maxKeys must be');
  expect(() => distinct(undefined, 1 as never)).toThrow('distinct: flushes must be');
});
