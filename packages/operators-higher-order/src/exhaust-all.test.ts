import { of } from '@millrace/core';
import { describe } from 'vitest';
import { exhaustAll } from './exhaust-all';
import { mergeMap } from './merge-map';
import { itFlattens, itKeepsPace } from '../../../tooling/tests/src/cases/many-sources';

describe('exhaustAll', () => {
  itFlattens(
    (source, inner) =>
      source.pipe(
        mergeMap(() => of(inner)),
        exhaustAll(),
      ),
    [
      [
        'ignores values during an inner',
        '-ab---c|',
        '-x-y|',
        '--x-y--x-y|',
        '^------!',
        ['-^---!', '------^---!'],
      ],
    ],
  );
  itKeepsPace(of([1, 1], [2, 2]).pipe(exhaustAll()), [1, 1, 2, 2]);
});
