import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { count } from './count';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(() => count(), [['counts on completion', '-a-b-c|', '3@6 |@6']]);
itEndsCleanly(() => count(), { empty: '0@2 |@2' });
itKeepsPace(count(), [3]);

test('a predicate chooses what counts', () => {
  expect(record(of(1, 2, 3).pipe(count((n, index) => n > 1 && index < 2))).values).toEqual([1]);
});

itHoldsItsResult(count(), { given: ['a'], expected: [1] });
itFailsWithItsCallback(count);

test('a wrong argument throws at the call', () => {
  expect(() => count(1 as never)).toThrow('count: predicate must be');
});
