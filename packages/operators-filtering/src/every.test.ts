import { countingSource, record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { every } from './every';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPassesIndexAndSource,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => every((letter) => letter < 'b');

itPlays(operator, [
  ['says no at the first failure', '-a-b-c|', 'false@3 |@3'],
  ['says yes on completion', '-aa|', 'true@3 |@3'],
]);

itEndsCleanly(operator, { empty: 'true@2 |@2' });
itKeepsPace(operator(), [false]);
itPassesIndexAndSource(every);
itHoldsItsResult(every(Boolean), { given: ['a'], expected: [true] });

test('it stops an endless synchronous source', () => {
  const source = countingSource();
  expect(record(source.pipe(every((n) => n < 5))).values).toEqual([false]);
  expect(source.active).toBe(0);
});

itFailsWithItsCallback(every);

test('a wrong argument throws at the call', () => {
  expect(() => every(1 as never)).toThrow('every: predicate must be');
});
