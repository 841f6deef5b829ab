import { EMPTY, EmptyError, NotFoundError, of, SequenceError } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { single } from './single';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPassesIndexAndSource,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => single((letter) => letter === 'b');

itPlays(operator, [
  ['emits the only match on completion', '-a-b-c|', 'b@6 |@6'],
  ['a second match', '-b-b-c|', '#@3'],
  ['no match', '-a|', '#@2'],
]);

itEndsCleanly(operator, { empty: '#@2' });
itKeepsPace(operator(), ['b']);

test('a second value is a SequenceError', () => {
  expect(record(of(1, 2).pipe(single())).error).toBeInstanceOf(SequenceError);
});

itPassesIndexAndSource(single);

test('an empty source is an EmptyError', () => {
  expect(record(EMPTY.pipe(single())).error).toBeInstanceOf(EmptyError);
});

test('values without a match are a NotFoundError', () => {
  expect(record(of(1).pipe(single((n) => n > 1))).error).toBeInstanceOf(NotFoundError);
});

itHoldsItsResult(single(), { given: ['a'], expected: ['a'] });
itFailsWithItsCallback(single);

test('a wrong argument throws at the call', () => {
  expect(() => single(1 as never)).toThrow('single: predicate must be');
});
