import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { distinctUntilKeyChanged } from './distinct-until-key-changed';
import {
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

const operator = () => distinctUntilKeyChanged('length');

itPlays(operator, [['drops neighbours with the same property', '-a-b-c|', 'a@1 |@6']]);
itEndsCleanly(operator);
itKeepsPace(operator(), ['a']);

test('equals compares the properties', () => {
  expect(
    record(of('a', 'bb', 'ccc').pipe(distinctUntilKeyChanged('length', (a, b) => b - a < 2))).values,
  ).toEqual(['a', 'ccc']);
});

itFailsWithItsCallback((fail) => distinctUntilKeyChanged('toFixed', fail));

test('a wrong argument throws at the call', () => {
  expect(() => distinctUntilKeyChanged(undefined as never)).toThrow('distinctUntilKeyChanged: key must be');
  expect(() => distinctUntilKeyChanged('id' as never, 1 as never)).toThrow(
    'distinctUntilKeyChanged: equals must be',
  );
});
