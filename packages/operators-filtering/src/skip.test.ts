import { of } from '@millrace/core';
import { record } from '@millrace/testing';
import { expect, test } from 'vitest';
import { skip } from './skip';
import { itEndsCleanly, itKeepsPace, itPlays } from '../../../tooling/tests/src/cases/single-source';

itPlays(() => skip(1), [['drops the first', '-a-b-c|', 'b@3 c@5 |@6']]);
itEndsCleanly(() => skip(1));
itKeepsPace(skip(1), ['b', 'c']);

test('a negative count drops nothing', () => {
  expect(record(of(1, 2).pipe(skip(-1))).values).toEqual([1, 2]);
});

test('a wrong argument throws at the call', () => {
  expect(() => skip(NaN)).toThrow('skip: count must be');
  expect(() => skip('one' as never)).toThrow('skip: count must be');
});
