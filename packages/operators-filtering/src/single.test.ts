import { EMPTY, EmptyError, NotFoundError, of, SequenceError, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test, vi } from 'vitest';
import { single } from './single';

test.each([
  ['emits the only match on completion', '-a-b-c|', 'b@6 |@6'],
  ['a second match', '-b-b-c|', '#@3'],
  ['no match', '-a|', '#@2'],
  ['an empty source', '--|', '#@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(single((letter) => letter === 'b')));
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
    const subscription = source.pipe(single((letter) => letter === 'b')).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['b'];
    const recording = record(of('a', 'b', 'c').pipe(single((letter) => letter === 'b')), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('a second value is a SequenceError', () => {
  expect(record(of(1, 2).pipe(single())).error).toBeInstanceOf(SequenceError);
});

test('the predicate gets the index and the source', () => {
  const source = of('a');
  const predicate = vi.fn(() => true);
  record(source.pipe(single(predicate)));
  expect(predicate.mock.calls).toEqual([['a', 0, source]]);
});

test('an empty source is an EmptyError', () => {
  expect(record(EMPTY.pipe(single())).error).toBeInstanceOf(EmptyError);
});

test('values without a match are a NotFoundError', () => {
  expect(record(of(1).pipe(single((n) => n > 1))).error).toBeInstanceOf(NotFoundError);
});

test('what it emits on completion waits for a paused consumer', () => {
  const source = new Subject<string>();
  const recording = record(source.pipe(single()));
  source.next('a');
  recording.pause();
  source.complete();
  expect(recording.events).toEqual([]);
  recording.resume();
  expect(recording.values).toEqual(['a']);
  expect(recording.completed).toBe(true);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(single(fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => single(1 as never)).toThrow('single: predicate must be');
});
