import { EMPTY, EmptyError, of } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { first } from './first';
import {
  feedBack,
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPassesIndexAndSource,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => first((letter) => letter === 'b');

itPlays(operator, [
  ['emits the first match', '-a-b-b|', 'b@3 |@3'],
  ['no match', '-a|', '#@2'],
]);

itEndsCleanly(operator, { empty: '#@2' });
itKeepsPace(operator(), ['b']);

test('without a predicate every value matches', () => {
  expect(record(of(1, 2).pipe(first())).values).toEqual([1]);
});

itPassesIndexAndSource(first);

test('an empty source is an EmptyError', () => {
  expect(record(EMPTY.pipe(first())).error).toBeInstanceOf(EmptyError);
});

test('a fallback takes the place of the error, even undefined', () => {
  expect(record(EMPTY.pipe(first(null, undefined))).values).toEqual([undefined]);
});

test('it stops an endless synchronous source', () => {
  const source = countingSource();
  expect(record(source.pipe(first())).values).toEqual([0]);
  expect(source.active).toBe(0);
});

test('nothing fed back follows the value', () => {
  expect(feedBack(first(), { given: [1], echo: 2 })).toEqual([1, '|']);
});

itFailsWithItsCallback(first);

test('a wrong argument throws at the call', () => {
  expect(() => first(1 as never)).toThrow('first: predicate must be');
});
