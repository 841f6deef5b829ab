import { defer, identity, NEVER, Observable, of, throwError } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { retryWhen } from './retry-when';

describe('retryWhen', () => {
  it.each([
    ['completes when the source is empty', '-|', '-x', '-|', '^!', []],
    ['never ends when the source never does', '-a', '-x', '-a', '^-----------!', []],
    [
      'subscribes again when the notifier emits',
      '-a#',
      '-x--x',
      '-a--a--a',
      ['^-!', '---^-!', '------^-!'],
      '--^---------!',
    ],
    ['completes when the notifier does', '-a#', '-x|', '-a--|', ['^-!', '---^!'], '--^-!'],
    ['passes on an error of the notifier', '-a#', '-#', '-a-#', '^-!', '--^!'],
  ])('%s', (_, first, second, expected, firstSubs, secondSubs) => {
    new TestScheduler().run(({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold(first);
      const other = cold(second);
      expectObservable(source.pipe(retryWhen(() => other)), '^ 11ms !').toBe(expected);
      expectSubscriptions(source.subscriptions).toBe(firstSubs);
      expectSubscriptions(other.subscriptions).toBe(secondSubs);
    });
  });

  it('runs 100,000 synchronous rounds', () => {
    let attempts = 0;
    const source = defer(() => (++attempts < 100_000 ? throwError(() => 'bad') : of(attempts)));
    expect(record(source.pipe(retryWhen(identity))).values).toEqual([100_000]);
  });

  it('hands each error to the notifier', () => {
    let errors;
    record(
      throwError(() => 'bad').pipe(
        retryWhen((stream) => {
          errors = record(stream);
          return NEVER;
        }),
      ),
    );
    expect(errors.values).toEqual(['bad']);
  });

  it('does not go round while its consumer is paused, if the source cannot wait', () => {
    const seen = record(
      new Observable((source) => {
        source.next(1);
        source.error('bad');
      }).pipe(retryWhen(identity)),
      { paused: true },
    );
    seen.pull(3);
    expect(seen.values).toEqual([1, 1, 1, 1]);
    seen.unsubscribe();
  });

  it('turns what its callback throws into an error', () => {
    const failure = new Error('thrown');
    const fail = () => {
      throw failure;
    };
    expect(record(throwError(() => 'bad').pipe(retryWhen(fail))).error).toBe(failure);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => retryWhen()).toThrow('retryWhen: notifier');
  });
});
