import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { max } from './max';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(() => max(), [['emits the extreme on completion', 'bacb|', 'c@4 |@4']]);
itEndsCleanly(() => max());
itKeepsPace(max(), ['c']);

test('compare decides, and the last of a tie wins', () => {
  expect(record(of('ab', 'c', 'ef', 'd').pipe(max((a, b) => a.length - b.length))).values).toEqual(['ef']);
});

itHoldsItsResult(max(), { given: ['a'], expected: ['a'] });
itFailsWithItsCallback(max);

test('a wrong argument throws at the call', () => {
  expect(() => max(1 as never)).toThrow('max: compare must be');
});
