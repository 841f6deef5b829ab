import { of, Subject, timer } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { delayWhen } from './delay-when';

test.each([
  ['shifts values, and completes after the last', '-a-b|', 'a@4 b@6 |@6'],
  ['a later completion is not shifted', 'a----|', 'a@3 |@5'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '-a#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(delayWhen(() => cold('---x-x'))));
    scheduler.advanceTo(50);
    expect(String(recording)).toBe(expected);
    if (!recording.closed) recording.unsubscribe();
    scheduler.assertNoLeaks();
  });
});

test('early unsubscription leaves nothing running', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold, expectSubscriptions }) => {
    const source = cold('-a---b|');
    const subscription = source.pipe(delayWhen(() => cold('---x-x'))).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('values that fall due during a pause wait', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('abc|').pipe(delayWhen(() => timer(3))), { busyFor: 10 });
    flush();
    expect(String(recording)).toBe('a@3 b@13 c@23 |@23');
  });
});

test('an error waits behind the values that were due, and cancels the others', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('ab---c#').pipe(delayWhen(() => timer(3))), { busyFor: 10 });
    flush();
    expect(String(recording)).toBe('a@3 b@13 #@13');
  });
});

test('a pause reaches the source', () => {
  new TestScheduler().run(({ flush }) => {
    const source = countingSource(5);
    record(source.pipe(delayWhen(() => timer(3))), { paused: true });
    flush();
    expect(source.pulled).toBe(0);
  });
});

test('values may overtake each other', () => {
  new TestScheduler().run(({ flush }) => {
    const recording = record(of('a', 'b').pipe(delayWhen((_, index) => timer(5 - index))));
    flush();
    expect(String(recording)).toBe('b@4 a@5 |@5');
  });
});

test('a duration that completes drops its value', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(of('a').pipe(delayWhen(() => cold('--|'))));
    flush();
    expect(String(recording)).toBe('|@2');
  });
});

test('an error of a duration is passed on', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(of('a').pipe(delayWhen(() => cold('--#'))));
    flush();
    expect(String(recording)).toBe('#@2');
  });
});

test('a duration that emits at once lets its value through, once', () => {
  expect(record(of(1, 2).pipe(delayWhen(() => [0, 0]))).values).toEqual([1, 2]);
});

test('a consumer that fires the duration again gets the value once', () => {
  const signal = new Subject<void>();
  const seen: number[] = [];
  of(1)
    .pipe(delayWhen(() => signal))
    .subscribe((n) => {
      seen.push(n);
      signal.next();
    });
  signal.next();
  expect(seen).toEqual([1]);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(delayWhen(fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => delayWhen(1 as never)).toThrow('delayWhen: duration must be');
});
