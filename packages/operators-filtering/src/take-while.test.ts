import { of } from '@millrace/core';
import { countingSource, record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { takeWhile } from './take-while';
import {
  feedBack,
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => takeWhile((letter) => letter < 'c');

itPlays(operator, [['completes at the first failure', '-a-b-c|', 'a@1 b@3 |@5']]);
itEndsCleanly(operator);
itKeepsPace(operator(), ['a', 'b']);

test('inclusive emits the value that fails', () => {
  expect(record(of(1, 2, 3, 1).pipe(takeWhile((n) => n < 3, true))).values).toEqual([1, 2, 3]);
});

test('it stops an endless synchronous source', () => {
  const source = countingSource();
  expect(record(source.pipe(takeWhile((_, index) => index < 2))).values).toEqual([0, 1]);
  expect(source.active).toBe(0);
});

test('nothing fed back follows the inclusive value', () => {
  expect(
    feedBack(
      takeWhile((n) => n < 3, true),
      { given: [3], echo: 1 },
    ),
  ).toEqual([3, '|']);
});

itFailsWithItsCallback(takeWhile);

test('a wrong argument throws at the call', () => {
  expect(() => takeWhile(1 as never)).toThrow('takeWhile: predicate must be');
});
