import { defer, Observable, of, throwError } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it, vi } from 'vitest';
import { retry } from './retry';
import {
  itFailsWithItsCallback,
  itPlays,
  itPlaysTwo,
  itWaitsBetweenRounds,
} from '../../../tooling/tests/src/cases/many-sources';

describe('retry', () => {
  itPlays(retry(2), [
    ['completes when the source is empty', '-|', '-|', '^!'],
    ['never ends when the source never does', '-a', '-a', '^-----------!'],
    ['gives up after its count', '-a#', '-a-a-a#', ['^-!', '--^-!', '----^-!']],
  ]);

  itPlaysTwo(
    (source, other) => source.pipe(retry({ count: 1, delay: () => other })),
    [
      ['waits for the first value of the notifier', '-a#', '--x', '-a---a#', ['^-!', '----^-!'], '--^-!'],
      ['completes if the notifier does so without a value', '-a#', '-|', '-a-|', '^-!', '--^!'],
      ['passes on an error of the notifier', '-a#', '-#', '-a-#', '^-!', '--^!'],
      ['unsubscribes from the notifier', '-a#', '-', '-a', '^-!', '--^---------!'],
    ],
  );

  itPlays(retry({ count: 1, delay: 3, resetOnSuccess: true }), [
    [
      'waits a number of milliseconds, and counts anew after a value',
      '-a#',
      '-a----a----a',
      ['^-!', '-----^-!', '----------^-!'],
    ],
  ]);

  it('gives the delay function the error and the number of the retry', () => {
    const delay = vi.fn(() => of(0));
    record(throwError(() => 'bad').pipe(retry({ count: 2, delay })));
    expect(delay.mock.calls).toEqual([
      ['bad', 1],
      ['bad', 2],
    ]);
  });

  it.each([undefined, { delay: () => of(0) }])('runs 100,000 synchronous rounds (%#)', (options) => {
    let attempts = 0;
    const source = defer(() => (++attempts < 100_000 ? throwError(() => 'bad') : of(attempts)));
    expect(record(source.pipe(retry(options))).values).toEqual([100_000]);
  });

  itWaitsBetweenRounds(retry(), (source) => source.error('bad'));
  itFailsWithItsCallback((fail) => throwError(() => 'bad').pipe(retry({ delay: fail })));

  it('rejects wrong arguments at the call', () => {
    expect(() => retry(NaN)).toThrow('retry: count');
    expect(() => retry({ delay: 'one' })).toThrow('retry: delay');
    expect(() => retry({ delay: NaN })).toThrow('retry: delay');
  });
});

it('leaves a synchronous notifier before the synchronous attempt that failed', () => {
  const log = [];
  const source = new Observable((subscriber) => {
    subscriber.add(() => log.push('attempt'));
    subscriber.error('bad');
  });
  const notifier = new Observable((subscriber) => {
    subscriber.next(0);
    return () => log.push('notifier');
  });
  source.pipe(retry({ count: 1, delay: () => notifier })).subscribe({ error() {} });
  expect(log).toEqual(['notifier', 'attempt', 'attempt']);
});
