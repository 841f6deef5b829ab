import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { mergeScan } from './merge-scan';
import {
  itAbortsCancelledInners,
  itFailsWithItsCallback,
  itFlattens,
  itKeepsPace,
} from '../../../tooling/tests/src/cases/many-sources';

describe('mergeScan', () => {
  itFlattens(
    (source, inner) => source.pipe(mergeScan(() => inner, '')),
    [['interleaves its inners', '-ab|', '-x-y|', '--xxyy|', '^--!', ['-^---!', '--^---!']]],
  );

  it('starts from the seed for each subscriber, and goes on from the last value', () => {
    const totals = of(1, 2).pipe(mergeScan((total, n) => of(0, total + n), 10));
    expect(record(totals).values).toEqual([0, 11, 0, 13]);
    expect(record(totals).values).toEqual([0, 11, 0, 13]);
  });

  itFailsWithItsCallback((fail) => of(1).pipe(mergeScan(fail, 0)));
  itAbortsCancelledInners((project) => mergeScan((_, ...rest) => project(...rest), 0));
  itKeepsPace(of(1, 2).pipe(mergeScan((total, n) => of(0, total + n), 10)), [0, 11, 0, 13]);

  it('rejects wrong arguments at the call', () => {
    expect(() => mergeScan()).toThrow('mergeScan: accumulator');
    expect(() => mergeScan(of, 0, 0)).toThrow('mergeScan: concurrency');
  });
});
