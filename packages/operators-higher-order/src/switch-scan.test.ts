import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { switchScan } from './switch-scan';
import {
  itAbortsCancelledInners,
  itFailsWithItsCallback,
  itFlattens,
  itKeepsShortInners,
} from '../../../tooling/tests/src/cases/many-sources';

describe('switchScan', () => {
  itFlattens(
    (source, inner) => source.pipe(switchScan(() => inner, '')),
    [['cancels the inner before', '-a-b|', '-x-y|', '--x-x-y|', '^---!', ['-^-!', '---^---!']]],
  );

  it('starts from the seed for each subscriber, and goes on from the last value', () => {
    const totals = of(1, 2).pipe(switchScan((total, n) => of(0, total + n), 10));
    expect(record(totals).values).toEqual([0, 11, 0, 13]);
    expect(record(totals).values).toEqual([0, 11, 0, 13]);
  });

  itFailsWithItsCallback((fail) => of(1).pipe(switchScan(fail, 0)));
  itAbortsCancelledInners((project) => switchScan((_, ...rest) => project(...rest), 0));
  itKeepsShortInners(
    switchScan((total, n) => of(total + n), 1),
    Array.from({ length: 500 }, (_, n) => 1 + (n * (n + 1)) / 2),
  );

  it('rejects wrong arguments at the call', () => {
    expect(() => switchScan()).toThrow('switchScan: accumulator');
  });
});
