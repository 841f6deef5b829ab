import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { firstElement } from './first-element';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => firstElement((letter) => letter === 'b');

itPlays(operator, [
  ['emits the first match', '-a-b-b|', 'b@3 |@3'],
  ['no match', '-a|', '|@2'],
]);

itEndsCleanly(operator);
itKeepsPace(operator(), ['b']);

test('without a predicate every value matches', () => {
  expect(record(of(1, 2).pipe(firstElement())).values).toEqual([1]);
});

itFailsWithItsCallback(firstElement);

test('a wrong argument throws at the call', () => {
  expect(() => firstElement(1 as never)).toThrow('firstElement: predicate must be');
});
