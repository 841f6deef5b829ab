import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { lastElement } from './last-element';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => lastElement((letter) => letter === 'b');

itPlays(operator, [
  ['emits the last match on completion', '-b-b-c|', 'b@6 |@6'],
  ['no match', '-a|', '|@2'],
]);

itEndsCleanly(operator);
itKeepsPace(operator(), ['b']);

test('without a predicate every value matches', () => {
  expect(record(of(1, 2).pipe(lastElement())).values).toEqual([2]);
});

itFailsWithItsCallback(lastElement);

test('a wrong argument throws at the call', () => {
  expect(() => lastElement(1 as never)).toThrow('lastElement: predicate must be');
});
