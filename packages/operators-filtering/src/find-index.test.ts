import { of, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test, vi } from 'vitest';
import { findIndex } from './find-index';

test.each([
  ['emits the index of the first match', '-a-b-c|', '1@3 |@3'],
  ['an empty source', '--|', '-1@2 |@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(findIndex((letter) => letter === 'b')));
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
    const subscription = source.pipe(findIndex((letter) => letter === 'b')).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = [1];
    const recording = record(of('a', 'b', 'c').pipe(findIndex((letter) => letter === 'b')), { paused: true });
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
  record(source.pipe(findIndex(predicate)));
  expect(predicate.mock.calls).toEqual([['a', 0, source]]);
});

test('what it emits on completion waits for a paused consumer', () => {
  const source = new Subject<string>();
  const recording = record(source.pipe(findIndex(() => false)));
  source.next('a');
  recording.pause();
  source.complete();
  expect(recording.events).toEqual([]);
  recording.resume();
  expect(recording.values).toEqual([-1]);
  expect(recording.completed).toBe(true);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(findIndex(fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => findIndex(1 as never)).toThrow('findIndex: predicate must be');
});
