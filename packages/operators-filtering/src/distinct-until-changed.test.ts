import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { distinctUntilChanged } from './distinct-until-changed';
import {
  feedBack,
  itEndsCleanly,
  itFailsWithItsCallback,
  itKeepsPace,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(() => distinctUntilChanged(), [['drops repeated neighbours', 'aabba|', 'a@0 b@2 a@4 |@5']]);
itEndsCleanly(() => distinctUntilChanged());
itKeepsPace(distinctUntilChanged(), ['a', 'b', 'c']);

test('it compares keys', () => {
  expect(
    record(of('ab', 'cd', 'e', 'fg').pipe(distinctUntilChanged({ key: (text) => text.length }))).values,
  ).toEqual(['ab', 'e', 'fg']);
});

test('it compares with the last value emitted', () => {
  expect(record(of(1, 2, 3, 4).pipe(distinctUntilChanged((a, b) => b - a < 2))).values).toEqual([1, 3]);
});

test('a repeat that is fed back is dropped', () => {
  expect(feedBack(distinctUntilChanged(), { given: [1], echo: 1 })).toEqual([1]);
});

itFailsWithItsCallback(distinctUntilChanged, (fail) => distinctUntilChanged({ key: fail }));

test('a wrong argument throws at the call', () => {
  expect(() => distinctUntilChanged(1 as never)).toThrow('distinctUntilChanged: equals must be');
  expect(() => distinctUntilChanged({ key: 1 as never })).toThrow('distinctUntilChanged: key must be');
});
