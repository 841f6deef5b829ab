import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { firstOrDefault } from './first-or-default';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => firstOrDefault('z', (letter) => letter === 'b');

itPlays(operator, [
  ['emits the first match', '-a-b-b|', 'b@3 |@3'],
  ['no match', '-a|', 'z@2 |@2'],
]);

itEndsCleanly(operator, { empty: 'z@2 |@2' });
itKeepsPace(operator(), ['b']);

test('without a predicate every value matches', () => {
  expect(record(of(1, 2).pipe(firstOrDefault(999))).values).toEqual([1]);
});

itHoldsItsResult(firstOrDefault(999), { given: [], expected: [999] });
itFailsWithItsCallback((fail) => firstOrDefault(0, fail));

test('a wrong argument throws at the call', () => {
  expect(() => firstOrDefault(0, 1 as never)).toThrow('firstOrDefault: predicate must be');
});
