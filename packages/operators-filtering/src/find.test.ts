import { of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test, vi } from 'vitest';
import { find } from './find';

test.each([
  ['emits the first match', '-a-b-c|', 'b@3 |@3'],
  ['an empty source', '--|', 'undefined@2 |@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(find((letter) => letter === 'b')));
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
    const subscription = source.pipe(find((letter) => letter === 'b')).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['b'];
    const recording = record(of('a', 'b', 'c').pipe(find((letter) => letter === 'b')), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('the predicate gets the index and the source', () => {
  const source = of('a');
  const predicate = vi.fn(() => true);
  record(source.pipe(find(predicate)));
  expect(predicate.mock.calls).toEqual([['a', 0, source]]);
});

test('what it emits on completion waits for a paused consumer', () => {
  const source = new Subject<string>();
  const recording = record(source.pipe(find(() => false)));
  source.next('a');
  recording.pause();
  source.complete();
  expect(recording.events).toEqual([]);
  recording.resume();
  expect(recording.values).toEqual([undefined]);
  expect(recording.completed).toBe(true);
});

test('a match that is fed back is ignored', () => {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(find((n) => n > 0)).subscribe({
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
  expect(record(source.pipe(find(fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => find(1 as never)).toThrow('find: predicate must be');
});
