import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { map } from './map';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => map((letter) => letter.toUpperCase());

itPlays(operator, [['changes each value', '-a-b|', 'A@1 B@3 |@4']]);
itEndsCleanly(operator);
itKeepsPace(operator(), ['A', 'B', 'C']);

test('the callback gets the index', () => {
  expect(record(of('a', 'b').pipe(map((_, index) => index))).values).toEqual([0, 1]);
});

itFailsWithItsCallback(map);

test('a wrong argument throws at the call', () => {
  expect(() => map(1 as never)).toThrow('map: project must be');
});
