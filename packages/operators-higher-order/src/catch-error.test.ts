import { defer, Observable, of, Subject, throwError } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { catchError } from './catch-error';

describe('catchError', () => {
  it.each([
    ['completes when the source is empty', '-|', '-x|', '-|', '^!', []],
    ['never ends when the source never does', '-a', '-x|', '-a', '^-----------!', []],
    ['goes on with the fallback', '-a#', '-x|', '-a-x|', '^-!', '--^-!'],
    ['does not catch an error of the fallback', '-#', '-x#', '--x#', '^!', '-^-!'],
    ['unsubscribes from the fallback', '-#', '-x', '--x', '^!', '-^----------!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(catchError(() => other)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('runs 100,000 synchronous rounds of the caught stream', () => {
    let attempts = 0;
    const source = defer(() => (++attempts < 100_000 ? throwError(() => 'bad') : of(attempts)));
    expect(record(source.pipe(catchError((_, caught) => caught))).values).toEqual([100_000]);
  });

  it('tears down a synchronous source before it subscribes to the fallback', () => {
    const order = [];
    const source = new Observable((subscriber) => {
      subscriber.error('bad');
      return () => order.push('teardown');
    });
    source.pipe(catchError((error) => of(error))).subscribe((value) => order.push(value));
    expect(order).toEqual(['teardown', 'bad']);
  });

  it('subscribes to a hot fallback during a pause', () => {
    const fallback = new Subject();
    record(
      new Observable((source) => {
        source.next(1);
        source.error('bad');
      }).pipe(catchError(() => fallback)),
      { paused: true },
    );
    expect(fallback.observed).toBe(true);
  });

  it('holds back an endless source, and lets it go on unsubscription', () => {
    const source = countingSource();
    const seen = record(throwError(() => 'bad').pipe(catchError(() => source)), { paused: true });
    seen.pull(1000);
    expect(seen.values).toHaveLength(1000);
    expect(source.pulled).toBeLessThanOrEqual(1000);
    seen.unsubscribe();
    expect(source.active).toBe(0);
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(throwError(() => 'bad').pipe(catchError(fail))).error).toBe(failure);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => catchError()).toThrow('catchError: handler');
  });
});
