import { from, range } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { reduce } from './reduce';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => reduce((text, letter) => text + letter, 'z');

itPlays(operator, [['emits the total on completion', '-a-b|', 'zab@4 |@4']]);
itEndsCleanly(operator, { empty: 'z@2 |@2', failing: '-a#' });
itKeepsPace(operator(), ['zabc']);

test('without a seed an empty source gives nothing', () => {
  expect(record(range(0, 0).pipe(reduce((a, b) => a + b))).values).toEqual([]);
});

itHoldsItsResult(
  reduce((a, b) => a + b),
  { given: ['a', 'b'], expected: ['ab'] },
);
itFailsWithItsCallback((fail) => reduce(fail, 0));

test('a wrong argument throws at the call', () => {
  expect(() => reduce(1 as never)).toThrow('reduce: accumulate must be');
});

test('over an array, counts indexes and stops at a callback that throws', () => {
  const seen = [];
  const sum = reduce((total, n, index) => {
    if (seen.push([total, n, index]) === 2) throw 'boom';
    return total + n;
  }, 10);
  const errors = [];
  from([1, 2, 3])
    .pipe(sum)
    .subscribe({ error: (error) => errors.push(error) });
  expect(seen).toEqual([
    [10, 1, 0],
    [11, 2, 1],
  ]);
  expect(errors).toEqual(['boom']);
});
