import { of } from '@millrace/core';
import { describe, expect, it } from 'vitest';
import {
  BOTH_SILENT,
  itCollectsItsSources,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlaysPairs,
} from '../../../tooling/tests/src/cases/many-sources';
import { zipAll } from './zip-all';

describe('zipAll', () => {
  itPlaysPairs(
    (source, other) => of(source, other).pipe(zipAll()),
    [
      BOTH_SILENT,
      ['completes when one is empty', '-|', '-x-y|', '-|', '^!', '^!'],
      ['pairs values by their place', '-ab|', '---x-y-z|', '---p-(r|)', '^--!', '^----!'],
      ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
    ],
  );

  itCollectsItsSources(zipAll);

  itFailsWithItsCallback((fail) => of([1]).pipe(zipAll(fail)));
  itKeepsPace(of([1, 2], [3, 4]).pipe(zipAll()), [
    [1, 3],
    [2, 4],
  ]);

  it('rejects wrong arguments at the call', () => {
    expect(() => zipAll(1)).toThrow('zipAll: the selector');
  });
});
