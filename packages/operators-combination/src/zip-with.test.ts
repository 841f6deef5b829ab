import { countingSource } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import {
  BOTH_SILENT,
  itHoldsBackItsSource,
  itPlaysPairs,
} from '../../../tooling/tests/src/cases/many-sources';
import { zipWith } from './zip-with';

describe('zipWith', () => {
  itPlaysPairs(
    (source, other) => source.pipe(zipWith(other)),
    [
      BOTH_SILENT,
      ['completes when one is empty', '-|', '-x-y|', '-|', '^!', '^!'],
      ['pairs values by their place', '-ab|', '---x-y-z|', '---p-(r|)', '^--!', '^----!'],
      ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
    ],
  );

  itHoldsBackItsSource((source) => source.pipe(zipWith(countingSource())), 1128);

  it('rejects wrong arguments at the call', () => {
    expect(() => zipWith(1)).toThrow('zipWith: source 0 must be');
  });
});
