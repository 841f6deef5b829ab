import { BackpressureError, config, Observable, of, type OperatorFunction, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

type Cold = (marbles: string) => Observable<string>;

/** Makes the operator under test. `cold` is for its notifiers and durations. */
type Make = (cold: Cold) => OperatorFunction<string, unknown>;

/** What a stream sends in virtual time, such as `a@1 |@2`. */
export function play(make: (cold: Cold) => Observable<unknown>): string {
  return new TestScheduler().run(({ cold, flush }) => {
    const recording = record(make(cold));
    flush();
    return String(recording);
  });
}

/** What a subscriber sees if it pushes `echo` into the source on its first value. `|` and `#` are the ends. */
export function feedBack(
  operator: OperatorFunction<number, unknown>,
  { given, echo }: { given: number[]; echo: number },
): unknown[] {
  const source = new Subject<number>();
  const seen: unknown[] = [];
  source.pipe(operator).subscribe({
    next: (value) => {
      if (seen.push(value) === 1) source.next(echo);
    },
    error: () => seen.push('#'),
    complete: () => seen.push('|'),
  });
  for (const value of given) source.next(value);
  return seen;
}

/** One test a row: the source's marbles give the expected events, and nothing leaks. */
export function itPlays(make: Make, rows: [name: string, marbles: string, expected: string][]): void {
  test.each(rows)('%s: %s gives "%s"', (_, marbles, expected) => {
    const scheduler = new TestScheduler();
    scheduler.run(({ cold }) => {
      const recording = record(cold(marbles).pipe(make(cold)));
      scheduler.advanceTo(50);
      expect(String(recording)).toBe(expected);
      if (!recording.closed) recording.unsubscribe();
      scheduler.assertNoLeaks();
    });
  });
}

/**
 * The cases of every operator. `empty`, `never` and `error` are its output for a source that ends that way.
 * `failing` is the source that fails, and `cancelled` the one that is unsubscribed at 1 ms.
 */
export function itEndsCleanly(
  make: Make,
  { empty = '|@2', never = '', error = '#@2', failing = '--#', cancelled = '---a|' } = {},
): void {
  itPlays(make, [
    ['an empty source', '--|', empty],
    ['a source that never ends', '-', never],
    ['an error', failing, error],
  ]);

  test('early unsubscription leaves nothing running', () => {
    const scheduler = new TestScheduler();
    scheduler.run(({ cold, expectSubscriptions }) => {
      const source = cold(cancelled);
      const subscription = source.pipe(make(cold)).subscribe();
      scheduler.advanceTo(1);
      subscription.unsubscribe();
      scheduler.assertNoLeaks();
      expectSubscriptions(source.subscriptions).toBe('^!');
    });
  });
}

/** `expected` is the operator's output for `a`, `b` and `c`. */
export function itKeepsPace(operator: OperatorFunction<string, unknown>, expected: unknown[]): void {
  test('a consumer that pauses gets each value only when it asks', () => {
    new TestScheduler().run(() => {
      const recording = record(of('a', 'b', 'c').pipe(operator), { paused: true });
      for (let asked = 0; asked <= expected.length; asked++) {
        expect(recording.values).toEqual(expected.slice(0, asked));
        recording.pull();
      }
      expect(recording.completed).toBe(true);
    });
  });
}

export function itHoldsItsResult(
  operator: OperatorFunction<string, unknown>,
  { given, expected }: { given: string[]; expected: unknown[] },
): void {
  test('what it emits on completion waits for a paused consumer', () => {
    const source = new Subject<string>();
    const recording = record(source.pipe(operator));
    for (const value of given) source.next(value);
    recording.pause();
    source.complete();
    expect(recording.events).toEqual([]);
    recording.resume();
    expect(recording.values).toEqual(expected);
    expect(recording.completed).toBe(true);
  });
}

export function itNeverPausesItsSource(operator: OperatorFunction<number, unknown>): void {
  test('it never pauses its source, and the last value waits for the consumer', () => {
    const scheduler = new TestScheduler();
    scheduler.run(() => {
      const source = countingSource(1000);
      const recording = record(source.pipe(operator), { paused: true });
      expect(source.pulled).toBe(1000);
      scheduler.assertNoLeaks();
      expect(recording.events).toEqual([]);
      recording.resume();
      expect(String(recording)).toBe('999@0 |@0');
    });
  });
}

export function itLimitsItsQueue(name: string, operator: OperatorFunction<number, unknown>): void {
  test('a flood ends with a BackpressureError at the queue limit', () => {
    const { queueLimit } = config;
    onTestFinished(() => {
      config.queueLimit = queueLimit;
    });
    config.queueLimit = 500;
    const scheduler = new TestScheduler();
    scheduler.run(() => {
      const recording = record(countingSource().pipe(operator));
      expect(recording.error).toBeInstanceOf(BackpressureError);
      expect(String(recording.error)).toContain(`${name}: 500 values`);
      scheduler.assertNoLeaks();
    });
  });
}

/** Each of `makers` puts `fail` in the place of one of the operator's callbacks. */
export function itFailsWithItsCallback(
  ...makers: ((fail: () => never) => OperatorFunction<number, unknown>)[]
): void {
  test('what a callback throws becomes the error, and the source is let go', () => {
    const error = new Error('callback');
    const fail = (): never => {
      throw error;
    };
    const source = countingSource(9);
    for (const make of makers) expect(record(source.pipe(make(fail))).error).toBe(error);
    expect(source.active).toBe(0);
  });
}

export function itPassesIndexAndSource(
  make: (predicate: () => boolean) => OperatorFunction<string, unknown>,
): void {
  test('the predicate gets the index and the source', () => {
    const source = of('a');
    const predicate = vi.fn(() => true);
    record(source.pipe(make(predicate)));
    expect(predicate.mock.calls).toEqual([['a', 0, source]]);
  });
}

export function itDropsItsNotifierFirst(
  make: (notifier: Observable<unknown>) => OperatorFunction<unknown, unknown>,
): void {
  test('the notifier is torn down before the source', () => {
    const log: string[] = [];
    const logged = (name: string): Observable<unknown> => new Observable(() => () => void log.push(name));
    logged('source')
      .pipe(make(logged('notifier')))
      .subscribe()
      .unsubscribe();
    expect(log).toEqual(['notifier', 'source']);
  });
}
