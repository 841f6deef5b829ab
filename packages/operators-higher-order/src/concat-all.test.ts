import { NEVER, of } from '@millrace/core';
import { describe, expect, it } from 'vitest';
import { concatAll } from './concat-all';
import { mergeMap } from './merge-map';
import { itFlattens, itKeepsPace, itLimitsItsQueue } from '../../../tooling/tests/src/cases/many-sources';

describe('concatAll', () => {
  itFlattens(
    (source, inner) =>
      source.pipe(
        mergeMap(() => of(inner)),
        concatAll(),
      ),
    [['runs its inners in turn', '-ab|', '-x-y|', '--x-y-x-y|', '^--!', ['-^---!', '-----^---!']]],
  );
  itKeepsPace(of([1, 1], [2, 2]).pipe(concatAll()), [1, 1, 2, 2]);
  itLimitsItsQueue('concatAll', (source) =>
    source.pipe(
      mergeMap(() => of(NEVER)),
      concatAll(),
    ),
  );

  it('rejects wrong arguments at the call', () => {
    expect(() => concatAll({ highWaterMark: 0.5 })).toThrow('concatAll: highWaterMark');
  });
});
