import { of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { scan } from './scan';

test.each([
  ['emits each total', '-a-b|', 'a@1 ab@3 |@4'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(scan((text, letter) => text + letter, '')));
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
    const subscription = source.pipe(scan((text, letter) => text + letter, '')).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'ab', 'abc'];
    const recording = record(of('a', 'b', 'c').pipe(scan((text, letter) => text + letter, '')), {
      paused: true,
    });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('without a seed the first value is the first total, and has index 0', () => {
  expect(record(of(10, 10, 10).pipe(scan((sum, n, index) => sum + n * index))).values).toEqual([10, 20, 40]);
});

test('undefined is a seed', () => {
  expect(record(of(1).pipe(scan((total: unknown) => [total], undefined))).values).toEqual([[undefined]]);
});

test('a value that is fed back joins the new total', () => {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(scan((sum, n) => sum + n, 0)).subscribe({
    next: (value) => {
      if (seen.push(value) === 1) source.next(2);
    },
    error: () => seen.push('#'),
    complete: () => seen.push('|'),
  });
  source.next(1);
  expect(seen).toEqual([1, 3]);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(scan(fail, 0))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => scan(1 as never)).toThrow('scan: accumulate must be');
});
