import { NEVER } from '@millrace/core';
import { describe, expect, it } from 'vitest';
import { raceWith } from './race-with';
import { BOTH_SILENT, itKeepsPace, itPlaysTwo } from '../../../tooling/tests/src/cases/many-sources';

describe('raceWith', () => {
  itPlaysTwo(
    (source, other) => source.pipe(raceWith(other)),
    [
      BOTH_SILENT,
      ['follows the first to emit', '--a|', '-x-y|', '-x-y|', '^!', '^---!'],
      ['completes if one does before any value', '-|', '--x|', '-|', '^!', '^!'],
      ['passes on an error before any value', '--a|', '-#', '-#', '^!', '^!'],
      ['passes on an error of the winner', '-a-#', '--x|', '-a-#', '^--!', '^!'],
    ],
  );

  itKeepsPace(NEVER.pipe(raceWith([1, 2])), [1, 2]);

  it('rejects wrong arguments at the call', () => {
    expect(() => raceWith(1)).toThrow('raceWith: source 0 must be');
  });
});
