import { defer, Observable, of, Subject, throwError } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { catchError } from './catch-error';
import {
  itFailsWithItsCallback,
  itHoldsBackItsSource,
  itPlaysTwo,
} from '../../../tooling/tests/src/cases/many-sources';

describe('catchError', () => {
  itPlaysTwo(
    (source, other) => source.pipe(catchError(() => other)),
    [
      ['completes when the source is empty', '-|', '-x|', '-|', '^!', []],
      ['never ends when the source never does', '-a', '-x|', '-a', '^-----------!', []],
      ['goes on with the fallback', '-a#', '-x|', '-a-x|', '^-!', '--^-!'],
      ['does not catch an error of the fallback', '-#', '-x#', '--x#', '^!', '-^-!'],
      ['unsubscribes from the fallback', '-#', '-x', '--x', '^!', '-^----------!'],
    ],
  );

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

  itHoldsBackItsSource((source) => throwError(() => 'bad').pipe(catchError(() => source)));
  itFailsWithItsCallback((fail) => throwError(() => 'bad').pipe(catchError(fail)));

  it('rejects wrong arguments at the call', () => {
    expect(() => catchError()).toThrow('catchError: handler');
  });
});
