import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { combineLatestWith } from './combine-latest-with';
import { BOTH_SILENT, itKeepsPace, itPlaysPairs } from '../../../tooling/tests/src/cases/many-sources';

describe('combineLatestWith', () => {
  itPlaysPairs(
    (source, other) => source.pipe(combineLatestWith(other)),
    [
      BOTH_SILENT,
      ['waits for the others when one is empty', '-|', '-x-|', '---|', '^!', '^--!'],
      ['combines the latest values', '-a-b|', '--x-y|', '--pqr|', '^---!', '^----!'],
      ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
    ],
  );

  itKeepsPace(of(1).pipe(combineLatestWith([2], [3, 4])), [
    [1, 2, 3],
    [1, 2, 4],
  ]);

  it('rejects wrong arguments at the call', () => {
    expect(() => combineLatestWith(1)).toThrow('combineLatestWith: source 0 must be');
  });
});

it('takes a lone array as the list of the others, as RxJS does', () => {
  expect(record(of(1).pipe(combineLatestWith([of(2), of(3)]))).values).toEqual([[1, 2, 3]]);
});
