import { ArgumentOutOfRangeError, range } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { elementAt } from './element-at';
import {
  itEndsCleanly,
  itHoldsItsResult,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(() => elementAt(1), [['emits the value at the index', '-a-b-c|', 'b@3 |@3']]);
itEndsCleanly(() => elementAt(1), { empty: '#@2' });
itKeepsPace(elementAt(1), ['b']);

test('it counts from 0', () => {
  expect(record(range(1, 10).pipe(elementAt(5))).values).toEqual([6]);
});

test('a short source gives the fallback', () => {
  expect(record(range(1, 10).pipe(elementAt(20, 0))).values).toEqual([0]);
});

test('without one it gives an ArgumentOutOfRangeError', () => {
  expect(record(range(1, 10).pipe(elementAt(50))).error).toBeInstanceOf(ArgumentOutOfRangeError);
});

test('so does a negative index, at the call', () => {
  expect(() => elementAt(-1)).toThrow(ArgumentOutOfRangeError);
});

itHoldsItsResult(elementAt(1, 0), { given: ['a'], expected: [0] });

test('a wrong argument throws at the call', () => {
  expect(() => elementAt(NaN)).toThrow('elementAt: index must be');
  expect(() => elementAt(-1)).toThrow('elementAt: index must be');
});
