import { of, SequenceError } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { singleOrDefault } from './single-or-default';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => singleOrDefault('z', (letter) => letter === 'b');

itPlays(operator, [
  ['emits the only match on completion', '-a-b-c|', 'b@6 |@6'],
  ['a second match', '-b-b-c|', '#@3'],
  ['no match', '-a|', 'z@2 |@2'],
]);

itEndsCleanly(operator, { empty: 'z@2 |@2' });
itKeepsPace(operator(), ['b']);

test('a second value is a SequenceError', () => {
  expect(record(of(1, 2).pipe(singleOrDefault(999))).error).toBeInstanceOf(SequenceError);
});

itHoldsItsResult(singleOrDefault(999), { given: [], expected: [999] });
itFailsWithItsCallback((fail) => singleOrDefault(0, fail));

test('a wrong argument throws at the call', () => {
  expect(() => singleOrDefault(0, 1 as never)).toThrow('singleOrDefault: predicate must be');
});
