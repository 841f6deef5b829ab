import { of, SequenceError } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { singleElement } from './single-element';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => singleElement((letter) => letter === 'b');

itPlays(operator, [
  ['emits the only match on completion', '-a-b-c|', 'b@6 |@6'],
  ['a second match', '-b-b-c|', '#@3'],
  ['no match', '-a|', '|@2'],
]);

itEndsCleanly(operator);
itKeepsPace(operator(), ['b']);

test('a second value is a SequenceError', () => {
  expect(record(of(1, 2).pipe(singleElement())).error).toBeInstanceOf(SequenceError);
});

itFailsWithItsCallback(singleElement);

test('a wrong argument throws at the call', () => {
  expect(() => singleElement(1 as never)).toThrow('singleElement: predicate must be');
});
