import { EMPTY, EmptyError, pipe } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { ignoreElements } from './ignore-elements';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';
import { throwIfEmpty } from './throw-if-empty';

itPlays(() => throwIfEmpty(), [['leaves values alone', '-a|', 'a@1 |@2']]);
itEndsCleanly(() => throwIfEmpty(), { empty: '#@2' });
itKeepsPace(throwIfEmpty(), ['a', 'b', 'c']);

test('the default is an EmptyError', () => {
  expect(record(EMPTY.pipe(throwIfEmpty())).error).toBeInstanceOf(EmptyError);
});

test('a factory makes the error', () => {
  expect(record(EMPTY.pipe(throwIfEmpty(() => new RangeError()))).error).toBeInstanceOf(RangeError);
});

itFailsWithItsCallback((fail) => pipe(ignoreElements(), throwIfEmpty(fail)));

test('a wrong argument throws at the call', () => {
  expect(() => throwIfEmpty(1 as never)).toThrow('throwIfEmpty: createError must be');
});
