import { of } from '@millrace/core';
import { describe } from 'vitest';
import { mergeMap } from './merge-map';
import { switchAll } from './switch-all';
import { itFlattens, itKeepsPace } from '../../../tooling/tests/src/cases/many-sources';

describe('switchAll', () => {
  itFlattens(
    (source, inner) =>
      source.pipe(
        mergeMap(() => of(inner)),
        switchAll(),
      ),
    [['cancels the inner before', '-a-b|', '-x-y|', '--x-x-y|', '^---!', ['-^-!', '---^---!']]],
  );
  itKeepsPace(of([1, 1], [2, 2]).pipe(switchAll()), [1, 1, 2, 2]);
});
