import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { lastOrDefault } from './last-or-default';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => lastOrDefault('z', (letter) => letter === 'b');

itPlays(operator, [
  ['emits the last match on completion', '-b-b-c|', 'b@6 |@6'],
  ['no match', '-a|', 'z@2 |@2'],
]);

itEndsCleanly(operator, { empty: 'z@2 |@2' });
itKeepsPace(operator(), ['b']);

test('without a predicate every value matches', () => {
  expect(record(of(1, 2).pipe(lastOrDefault(999))).values).toEqual([2]);
});

itHoldsItsResult(lastOrDefault(999), { given: [], expected: [999] });
itFailsWithItsCallback((fail) => lastOrDefault(0, fail));

test('a wrong argument throws at the call', () => {
  expect(() => lastOrDefault(0, 1 as never)).toThrow('lastOrDefault: predicate must be');
});
