import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { filter } from './filter';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => filter((letter) => letter !== 'b');

itPlays(operator, [['keeps what passes', '-a-b-c|', 'a@1 c@5 |@6']]);
itEndsCleanly(operator);
itKeepsPace(operator(), ['a', 'c']);

test('the index counts every value', () => {
  expect(record(of('a', 'b', 'c').pipe(filter((_, index) => index !== 1))).values).toEqual(['a', 'c']);
});

itFailsWithItsCallback(filter);

test('a wrong argument throws at the call', () => {
  expect(() => filter(1 as never)).toThrow('filter: predicate must be');
});
