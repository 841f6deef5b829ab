import { EMPTY, interval, NEVER, Observable, of, range } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { takeUntil } from './take-until';

test.each([
  ['completes when the notifier emits', '-a-b-c|', 'a@1 b@3 |@4'],
  ['an empty source', '--|', '|@2'],
  ['a source that never ends', '-', '|@4'],
  ['an error', '--#', '#@2'],
])('%s: %s gives "%s"', (_, marbles, expected) => {
  const scheduler = new TestScheduler();
  scheduler.run(({ cold }) => {
    const recording = record(cold(marbles).pipe(takeUntil(cold('----x'))));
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
    const subscription = source.pipe(takeUntil(cold('----x'))).subscribe();
    scheduler.advanceTo(1);
    subscription.unsubscribe();
    scheduler.assertNoLeaks();
    expectSubscriptions(source.subscriptions).toBe('^!');
  });
});

test('a consumer that pauses gets each value only when it asks', () => {
  new TestScheduler().run(() => {
    const expected = ['a', 'b', 'c'];
    const recording = record(of('a', 'b', 'c').pipe(takeUntil(NEVER)), { paused: true });
    for (let asked = 0; asked <= expected.length; asked++) {
      expect(recording.values).toEqual(expected.slice(0, asked));
      recording.pull();
    }
    expect(recording.completed).toBe(true);
  });
});

test('an empty notifier lets the source go on', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('-a|').pipe(takeUntil(EMPTY)));
    flush();
    expect(String(recording)).toBe('a@1 |@2');
  });
});

test('with onComplete, an empty notifier stops it', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('-a|').pipe(takeUntil(EMPTY, { onComplete: true })));
    flush();
    expect(String(recording)).toBe('|@0');
  });
});

test('an error of the notifier is passed on', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('-a-b|').pipe(takeUntil(cold('--#'))));
    flush();
    expect(String(recording)).toBe('a@1 #@2');
  });
});

test('a date ends it', () => {
  new TestScheduler().run(({ flush }) => {
    const recording = record(interval(100).pipe(takeUntil(new Date(250))));
    flush();
    expect(String(recording)).toBe('0@100 1@200 |@250');
  });
});

test('a predicate ends it before the value that passes', () => {
  expect(record(range(1, 9).pipe(takeUntil((n) => n > 2))).values).toEqual([1, 2]);
});

test('inclusive emits that value too', () => {
  expect(record(range(1, 9).pipe(takeUntil((n) => n > 2, { inclusive: true }))).values).toEqual([1, 2, 3]);
});

test('a notifier that emits at once keeps the source from starting', () => {
  const source = countingSource();
  expect(record(source.pipe(takeUntil([0]))).completed).toBe(true);
  expect(source.pulled).toBe(0);
});

test('a pause does not silence the notifier', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('---a|').pipe(takeUntil(of(0))), { paused: true });
    flush();
    expect(String(recording)).toBe('|@0');
  });
});

test('the notifier is torn down before the source', () => {
  const log: string[] = [];
  const logged = (name: string) => new Observable(() => () => log.push(name));
  logged('source')
    .pipe(takeUntil(logged('notifier')))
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
  expect(record(source.pipe(takeUntil(fail))).error).toBe(error);
  expect(source.active).toBe(0);
});

test('a wrong argument throws at the call', () => {
  expect(() => takeUntil(1 as never)).toThrow('takeUntil: notifier must be');
  expect(() => takeUntil(new Date(NaN))).toThrow('takeUntil: date must be');
  expect(() => takeUntil(NEVER, true as never)).toThrow('takeUntil: options must be');
});
