import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { scan } from './scan';
import {
  feedBack,
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => scan((text, letter) => text + letter, '');

itPlays(operator, [['emits each total', '-a-b|', 'a@1 ab@3 |@4']]);
itEndsCleanly(operator);
itKeepsPace(operator(), ['a', 'ab', 'abc']);

test('without a seed the first value is the first total, and has index 0', () => {
  expect(record(of(10, 10, 10).pipe(scan((sum, n, index) => sum + n * index))).values).toEqual([10, 20, 40]);
});

test('undefined is a seed', () => {
  expect(record(of(1).pipe(scan((total: unknown) => [total], undefined))).values).toEqual([[undefined]]);
});

test('a value that is fed back joins the new total', () => {
  expect(
    feedBack(
      scan((sum, n) => sum + n, 0),
      { given: [1], echo: 2 },
    ),
  ).toEqual([1, 3]);
});

itFailsWithItsCallback((fail) => scan(fail, 0));

test('a wrong argument throws at the call', () => {
  expect(() => scan(1 as never)).toThrow('scan: accumulate must be');
});
