import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { min } from './min';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(() => min(), [['emits the extreme on completion', 'bacb|', 'a@4 |@4']]);
itEndsCleanly(() => min());
itKeepsPace(min(), ['a']);

test('compare decides, and the last of a tie wins', () => {
  expect(record(of('ab', 'c', 'ef', 'd').pipe(min((a, b) => a.length - b.length))).values).toEqual(['d']);
});

itHoldsItsResult(min(), { given: ['a'], expected: ['a'] });
itFailsWithItsCallback(min);

test('a wrong argument throws at the call', () => {
  expect(() => min(1 as never)).toThrow('min: compare must be');
});
