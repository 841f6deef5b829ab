import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { skipLast } from './skip-last';
import {
  feedBack,
  itEndsCleanly,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(() => skipLast(1), [['runs behind by the count', '-a-b-c|', 'a@3 b@5 |@6']]);
itEndsCleanly(() => skipLast(1));
itKeepsPace(skipLast(1), ['a', 'b']);

test('a count of 0 drops nothing', () => {
  expect(record(of(1, 2).pipe(skipLast(0))).values).toEqual([1, 2]);
});

test('an infinite count drops everything', () => {
  expect(record(of(1, 2).pipe(skipLast(Infinity))).values).toEqual([]);
});

test('values fed back keep their order', () => {
  expect(feedBack(skipLast(1), { given: [1, 2], echo: 3 })).toEqual([1, 2]);
});

test('a wrong argument throws at the call', () => {
  expect(() => skipLast(NaN)).toThrow('skipLast: count must be');
  expect(() => skipLast('one' as never)).toThrow('skipLast: count must be');
  expect(() => skipLast(1.5)).toThrow('skipLast: count must be');
});
