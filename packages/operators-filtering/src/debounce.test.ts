import { EMPTY, Observable, Subject, timer } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { debounce } from './debounce';

test.each([
  ['emits after silence', 'ab---c---|', 'b@3 c@7 |@9'],
  ['completion flushes', '-a|', 'a@2 |@2'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '-a#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(debounce(() => cold('--x'))));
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
    const subscription = source.pipe(debounce(() => cold('--x'))).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a number is milliseconds', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('ab---c---|').pipe(debounce(2)));
    flush();
    expect(String(recording)).toBe('b@3 c@7 |@9');
  });
});

test('a duration that completes releases nothing', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('a-b--|').pipe(debounce(() => EMPTY)));
    flush();
    expect(String(recording)).toBe('b@5 |@5');
  });
});

test('a duration that emits at once lets every value through, once', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('a-b|').pipe(debounce(() => [1, 2])));
    flush();
    expect(String(recording)).toBe('a@0 b@2 |@3');
  });
});

test('an error of the duration is passed on', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('a---|').pipe(debounce(() => cold('-#'))));
    flush();
    expect(String(recording)).toBe('#@1');
  });
});

test('it never pauses its source, and the last value waits for the consumer', () => {
  const scheduler = new TestScheduler();
  scheduler.run(() => {
    const source = countingSource(1000);
    const recording = record(source.pipe(debounce(() => timer(5))), { paused: true });
    expect(source.pulled).toBe(1000);
    scheduler.assertNoLeaks();
    expect(recording.events).toEqual([]);
    recording.resume();
    expect(String(recording)).toBe('999@0 |@0');
  });
});

test('a value that the teardown of a duration pushes is the newest', () => {
  const source = new Subject<number>();
  const recording = record(
    source.pipe(
      debounce(
        (n) =>
          new Observable(() => () => {
            if (n === 1) source.next(3);
          }),
      ),
    ),
  );
  source.next(1);
  source.next(2);
  source.complete();
  expect(recording.values).toEqual([3]);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(debounce(fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => debounce('1' as never)).toThrow('debounce: duration must be');
  expect(() => debounce(NaN)).toThrow('debounce: ms must be');
});
