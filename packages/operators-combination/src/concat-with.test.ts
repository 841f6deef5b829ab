import { of } from '@millrace/core';
import { describe, expect, it } from 'vitest';
import { concatWith } from './concat-with';
import { itKeepsPace, itMissesNothingHot, itPlaysTwo } from '../../../tooling/tests/src/cases/many-sources';

describe('concatWith', () => {
  itPlaysTwo(
    (source, other) => source.pipe(concatWith(other)),
    [
      ['completes when all are empty', '-|', '--|', '---|', '^!', '-^-!'],
      ['stays with a source that never ends, until unsubscribed', '-a', '-x|', '-a', '^-----------!', []],
      ['runs its sources in turn', '-a|', '-x|', '-a-x|', '^-!', '--^-!'],
      ['stops at an error', '-a#', '-x|', '-a#', '^-!', []],
    ],
  );

  itKeepsPace(of(1, 2).pipe(concatWith([3])), [1, 2, 3]);

  itMissesNothingHot((hot) => of(0).pipe(concatWith(hot)));

  it('rejects wrong arguments at the call', () => {
    expect(() => concatWith(1)).toThrow('concatWith: source 0 must be');
  });
});
