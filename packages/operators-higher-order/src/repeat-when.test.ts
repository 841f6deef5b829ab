import { defer, EMPTY, identity, NEVER } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { repeatWhen } from './repeat-when';
import {
  itFailsWithItsCallback,
  itHoldsBackItsSource,
  itPlaysTwo,
  itWaitsBetweenRounds,
} from '../../../tooling/tests/src/cases/many-sources';

describe('repeatWhen', () => {
  itPlaysTwo(
    (source, other) => source.pipe(repeatWhen(() => other)),
    [
      ['completes when the source and the notifier are empty', '-|', '-|', '--|', '^!', '-^!'],
      ['never ends when the source never does', '-a', '-x', '-a', '^-----------!', []],
      ['passes on an error of the source', '-a#', '-x', '-a#', '^-!', []],
      [
        'subscribes again when the notifier emits',
        '-a|',
        '-x--x',
        '-a--a--a',
        ['^-!', '---^-!', '------^-!'],
        '--^---------!',
      ],
      ['lets the last run finish after the notifier', '-a|', '-x|', '-a--a|', ['^-!', '---^-!'], '--^-!'],
      ['passes on an error of the notifier', '-a|', '-#', '-a-#', '^-!', '--^!'],
    ],
  );

  it('runs 100,000 synchronous rounds', () => {
    let runs = 0;
    record(defer(() => (++runs < 100_000 ? EMPTY : NEVER)).pipe(repeatWhen(identity)));
    expect(runs).toBe(100_000);
  });

  itHoldsBackItsSource((source) => source.pipe(repeatWhen(identity)));
  itWaitsBetweenRounds(repeatWhen(identity), (source) => source.complete());
  itFailsWithItsCallback((fail) => EMPTY.pipe(repeatWhen(fail)));

  it('rejects wrong arguments at the call', () => {
    expect(() => repeatWhen()).toThrow('repeatWhen: notifier');
  });
});
