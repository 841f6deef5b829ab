import { of } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import {
  BOTH_SILENT,
  itFailsWithItsCallback,
  itHoldsBackItsSource,
  itPlaysPairs,
} from '../../../tooling/tests/src/cases/many-sources';
import { withLatestFrom } from './with-latest-from';

describe('withLatestFrom', () => {
  itPlaysPairs(
    (source, other) => source.pipe(withLatestFrom(other)),
    [
      BOTH_SILENT,
      ['completes when the source is empty', '-|', '-x', '-|', '^!', '^!'],
      ['emits nothing when the other is empty', '-a-|', '-|', '---|', '^--!', '^!'],
      ['drops values until the other has emitted', '-c-a-b|', '--x-y|', '---p-r|', '^-----!', '^----!'],
      ['passes on an error of the other', '--a-b|', '-x-#', '--p#', '^--!', '^--!'],
    ],
  );

  it('takes a selector', () => {
    expect(record(of(2).pipe(withLatestFrom([3], [4], (a, b, c) => a * b * c)))).toMatchObject({
      values: [24],
      completed: true,
    });
  });

  itFailsWithItsCallback((fail) => of(1).pipe(withLatestFrom(of(2), fail)));

  it('keeps reading the others during a pause', () => {
    const other = countingSource(500);
    const seen = record(of('a').pipe(withLatestFrom(other)), { paused: true });
    expect([other.pulled, seen.values]).toEqual([500, []]);
    seen.resume();
    expect(seen.values).toEqual([['a', 499]]);
  });

  itHoldsBackItsSource((source) => source.pipe(withLatestFrom(of(1))));

  it('rejects wrong arguments at the call', () => {
    expect(() => withLatestFrom(1)).toThrow('withLatestFrom: source 0 must be');
  });
});
