import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { partition } from './partition';
import {
  itFailsWithItsCallback,
  itHoldsBackItsSource,
  itPlays,
} from '../../../tooling/tests/src/cases/many-sources';

describe('partition', () => {
  itPlays(
    (source) => partition(source, () => true)[0],
    [
      ['completes when the source is empty', '-|', '-|', '^!'],
      ['follows a source that never ends, until unsubscribed', '-a', '-a', '^-----------!'],
      ['passes on an error', '-a#', '-a#', '^-!'],
    ],
  );

  it('splits by truthiness, and counts the index in each half', () => {
    const halves = partition(['a', 'b', 'c'], (_, index) => index % 2);
    expect(halves.map((half) => record(half).values)).toEqual([['b'], ['a', 'c']]);
  });

  itFailsWithItsCallback((fail) => partition(of(1), fail)[1]);
  itHoldsBackItsSource((source) => partition(source, (n) => n % 2)[0], 2000);

  it('rejects wrong arguments at the call', () => {
    expect(() => partition(1, Boolean)).toThrow('partition: source');
    expect(() => partition([])).toThrow('partition: predicate');
  });
});
