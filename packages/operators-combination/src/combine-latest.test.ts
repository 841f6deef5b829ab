import { NEVER, of } from '@millrace/core';
import { record } from '@millrace/testing';
import { describe, expect, it } from 'vitest';
import { combineLatest } from './combine-latest';
import {
  BOTH_SILENT,
  itFailsWithItsCallback,
  itHoldsBackItsSource,
  itKeepsPace,
  itPlaysPairs,
} from '../../../tooling/tests/src/cases/many-sources';

describe('combineLatest', () => {
  itPlaysPairs(
    (source, other) => combineLatest([source, other]),
    [
      BOTH_SILENT,
      ['waits for the others when one is empty', '-|', '-x-|', '---|', '^!', '^--!'],
      ['combines the latest values', '-a-b|', '--x-y|', '--pqr|', '^---!', '^----!'],
      ['passes on an error', '-a--b|', '--x#', '--p#', '^--!', '^--!'],
    ],
  );

  it('is empty with no sources', () => {
    expect(record(combineLatest({}))).toMatchObject({ values: [], completed: true });
  });

  it('emits a new array each time, of any length', () => {
    expect(record(combineLatest([[1], [2], [3], [4, 5]]))).toMatchObject({
      values: [
        [1, 2, 3, 4],
        [1, 2, 3, 5],
      ],
      completed: true,
    });
  });

  it('emits a new record each time', () => {
    expect(record(combineLatest({ a: [1], b: [2, 3] }))).toMatchObject({
      values: [
        { a: 1, b: 2 },
        { a: 1, b: 3 },
      ],
      completed: true,
    });
  });

  it('treats a key named __proto__ as any other', () => {
    const [value] = record(combineLatest({ ['__proto__']: of({ polluted: true }) })).values;
    expect(Object.keys(value)).toEqual(['__proto__']);
    expect(value.polluted).toBeUndefined();
  });

  it('takes a selector', () => {
    expect(record(combineLatest([[2], [3, 4]], (a, b) => a * b))).toMatchObject({
      values: [6, 8],
      completed: true,
    });
  });

  itFailsWithItsCallback((fail) => combineLatest([of(1)], fail));
  itKeepsPace(
    combineLatest([
      [1, 2],
      [3, 4],
    ]),
    [
      [2, 3],
      [2, 4],
    ],
  );
  itHoldsBackItsSource((source) => combineLatest([of(1), source]));

  it('rejects wrong arguments at the call', () => {
    expect(() => combineLatest(NEVER, 1)).toThrow('combineLatest: source 1');
    expect(() => combineLatest({ a: 1 })).toThrow('combineLatest: source "a"');
    expect(() => combineLatest([NEVER], 1)).toThrow('combineLatest: the selector');
  });
});
