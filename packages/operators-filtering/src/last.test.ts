import { EMPTY, EmptyError, of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { last } from './last';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPassesIndexAndSource,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => last((letter) => letter === 'b');

itPlays(operator, [
  ['emits the last match on completion', '-b-b-c|', 'b@6 |@6'],
  ['no match', '-a|', '#@2'],
]);

itEndsCleanly(operator, { empty: '#@2', cancelled: '-a---b|' });
itKeepsPace(operator(), ['b']);

test('without a predicate every value matches', () => {
  expect(record(of(1, 2).pipe(last())).values).toEqual([2]);
});

itPassesIndexAndSource(last);

test('an empty source is an EmptyError', () => {
  expect(record(EMPTY.pipe(last())).error).toBeInstanceOf(EmptyError);
});

test('a fallback takes the place of the error, even undefined', () => {
  expect(record(EMPTY.pipe(last(null, undefined))).values).toEqual([undefined]);
});

itHoldsItsResult(last(), { given: ['a'], expected: ['a'] });
itFailsWithItsCallback(last);

test('a wrong argument throws at the call', () => {
  expect(() => last(1 as never)).toThrow('last: predicate must be');
});
