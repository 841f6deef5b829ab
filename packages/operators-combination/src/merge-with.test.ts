import { of } from '@millrace/core';
import { describe, expect, it } from 'vitest';
import { mergeWith } from './merge-with';
import { BOTH_SILENT, itKeepsPace, itPlaysTwo } from '../../../tooling/tests/src/cases/many-sources';

describe('mergeWith', () => {
  itPlaysTwo(
    (source, other) => source.pipe(mergeWith(other)),
    [
      BOTH_SILENT,
      ['completes when all are empty', '-|', '--|', '--|', '^!', '^-!'],
      ['interleaves its sources', '-a-b|', '--x--y|', '-axb-y|', '^---!', '^-----!'],
      ['passes on the first error', '-a--b|', '--x#', '-ax#', '^--!', '^--!'],
    ],
  );

  itKeepsPace(of(1, 2).pipe(mergeWith([3])), [1, 2, 3]);

  it('rejects wrong arguments at the call', () => {
    expect(() => mergeWith(1)).toThrow('mergeWith: source 0 must be');
  });
});
