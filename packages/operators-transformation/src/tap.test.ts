import { NEVER, Observable, of } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { tap } from './tap';

test.each([
  ['changes nothing', '-a|', 'a@1 |@2'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(tap(() => undefined)));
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
    const subscription = source.pipe(tap(() => undefined)).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(tap(() => undefined)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('it sees the life of a subscription in order', () => {
  const log: string[] = [];
  const note = (text: string) => () => log.push(text);
  const watch = tap({
    subscribe: note('subscribe'),
    next: note('next'),
    error: note('error'),
    complete: note('complete'),
    unsubscribe: note('unsubscribe'),
    finalize: note('finalize'),
  });
  record(of(1).pipe(watch));
  expect(log.splice(0)).toEqual(['subscribe', 'next', 'complete', 'finalize']);
  record(new Observable((subscriber) => subscriber.error(new Error('source'))).pipe(watch));
  expect(log.splice(0)).toEqual(['subscribe', 'error', 'finalize']);
  record(NEVER.pipe(watch)).unsubscribe();
  expect(log).toEqual(['subscribe', 'unsubscribe', 'finalize']);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(tap(fail))).error).toBe(error);
  expect(record(source.pipe(tap({ subscribe: fail }))).error).toBe(error);
  expect(record(source.pipe(tap({ complete: fail }))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => tap(1 as never)).toThrow('tap: observer must be');
});
