import { defer, identity, NEVER, of, throwError } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { retryWhen } from './retry-when';
import {
  itFailsWithItsCallback,
  itPlaysTwo,
  itWaitsBetweenRounds,
} from '../../../tooling/tests/src/cases/many-sources';

describe('retryWhen', () => {
  itPlaysTwo(
    (source, other) => source.pipe(retryWhen(() => other)),
    [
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
    ],
  );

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

  itWaitsBetweenRounds(retryWhen(identity), (source) => source.error('bad'));
  itFailsWithItsCallback((fail) => throwError(() => 'bad').pipe(retryWhen(fail)));

  it('rejects wrong arguments at the call', () => {
    expect(() => retryWhen()).toThrow('retryWhen: notifier');
  });
});
