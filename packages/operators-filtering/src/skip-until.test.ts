import { EMPTY, Observable, of, range } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { skipUntil } from './skip-until';

test.each([
  ['opens when the notifier emits', '-a-b-c|', 'b@3 c@5 |@6'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', ''],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(skipUntil(cold('--x'))));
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
    const subscription = source.pipe(skipUntil(cold('--x'))).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(skipUntil([0])), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('an empty notifier never opens it', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('-a|').pipe(skipUntil(EMPTY)));
    flush();
    expect(String(recording)).toBe('|@2');
  });
});

test('an error of the notifier is passed on', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('-a-b|').pipe(skipUntil(cold('--#'))));
    flush();
    expect(String(recording)).toBe('#@2');
  });
});

test('a date opens it', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('-a-b|').pipe(skipUntil(new Date(2))));
    flush();
    expect(String(recording)).toBe('b@3 |@4');
  });
});

test('a predicate opens it at the value that passes', () => {
  expect(record(range(1, 9).pipe(skipUntil((n) => n > 7))).values).toEqual([8, 9]);
});

test('the notifier is let go at its first value', () => {
  new TestScheduler().run(({ cold, expectSubscriptions }) => {
    const notifier = cold('--x-x');
    cold('-----|').pipe(skipUntil(notifier)).subscribe();
    expectSubscriptions(notifier.subscriptions).toBe('^-!');
  });
});

test('a pause does not silence the notifier', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('---a|').pipe(skipUntil(of(0))), { paused: true });
    flush();
    expect(String(recording)).toBe('a@3 |@4');
  });
});

test('the notifier is torn down before the source', () => {
  const log: string[] = [];
  const logged = (name: string) => new Observable(() => () => log.push(name));
  logged('source')
    .pipe(skipUntil(logged('notifier')))
    .subscribe()
    .unsubscribe();
  expect(log).toEqual(['notifier', 'source']);
});

test('what a callback throws becomes the error, and the source is let go', () => {
  const error = new Error('callback');
  const fail = (): never => {
    throw error;
  };
  const source = countingSource(9);
  expect(record(source.pipe(skipUntil(fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => skipUntil(null as never)).toThrow('skipUntil: notifier must be');
  expect(() => skipUntil(new Date(NaN))).toThrow('skipUntil: date must be');
});
