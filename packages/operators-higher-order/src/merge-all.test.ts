import { NEVER, of, Subject } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { mergeAll } from './merge-all';
import { mergeMap } from './merge-map';
import { itFlattens, itKeepsPace } from '../../../tooling/tests/src/cases/many-sources';

describe('mergeAll', () => {
  itFlattens(
    (source, inner) =>
      source.pipe(
        mergeMap(() => of(inner)),
        mergeAll(),
      ),
    [['interleaves its inners', '-ab|', '-x-y|', '--xxyy|', '^--!', ['-^---!', '--^---!']]],
  );
  itKeepsPace(of([1, 1], [2, 2]).pipe(mergeAll(2)), [1, 1, 2, 2]);

  it('obeys its concurrency', () => {
    const second = new Subject();
    record(of(NEVER, second).pipe(mergeAll(1)));
    expect(second.observed).toBe(false);
  });

  it('rejects wrong arguments at the call', () => {
    expect(() => mergeAll(0)).toThrow('mergeAll: concurrency');
  });
});
