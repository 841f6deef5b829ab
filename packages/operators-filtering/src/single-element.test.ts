import { of, SequenceError } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { singleElement } from './single-element';

test.each([
  ['emits the only match on completion', '-a-b-c|', 'b@6 |@6'],
  ['a second match', '-b-b-c|', '#@3'],
  ['no match', '-a|', '|@2'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(singleElement((letter) => letter === 'b')));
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
    const subscription = source.pipe(singleElement((letter) => letter === 'b')).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['b'];
    const recording = record(of('a', 'b', 'c').pipe(singleElement((letter) => letter === 'b')), {
      paused: true,
    });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('a second value is a SequenceError', () => {
  expect(record(of(1, 2).pipe(singleElement())).error).toBeInstanceOf(SequenceError);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(singleElement(fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => singleElement(1 as never)).toThrow('singleElement: predicate must be');
});
