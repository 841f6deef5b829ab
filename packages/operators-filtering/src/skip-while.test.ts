import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { skipWhile } from './skip-while';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => skipWhile((letter) => letter < 'b');

itPlays(operator, [['stops asking after the first failure', '-a-b-a|', 'b@3 a@5 |@6']]);
itEndsCleanly(operator);
itKeepsPace(operator(), ['b', 'c']);

test('the predicate gets the index', () => {
  expect(record(of(7, 8, 9).pipe(skipWhile((_, index) => index < 2))).values).toEqual([9]);
});

itFailsWithItsCallback(skipWhile);

test('a wrong argument throws at the call', () => {
  expect(() => skipWhile(1 as never)).toThrow('skipWhile: predicate must be');
});
