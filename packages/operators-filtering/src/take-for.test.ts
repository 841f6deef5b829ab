import { interval } from '@millrace/core';
import { expect, test } from 'vitest';
import { takeFor } from './take-for';
import { itEndsCleanly, itKeepsPace, itPlays, play } from '../../../tooling/tests/src/cases/single-source';

itPlays(() => takeFor(4), [['completes on time', '-a-b-c|', 'a@1 b@3 |@4']]);
itEndsCleanly(() => takeFor(4), { never: '|@4' });
itKeepsPace(takeFor(4), ['a', 'b', 'c']);

test('it ends an interval', () => {
  expect(play(() => interval(100).pipe(takeFor(250)))).toBe('0@100 1@200 |@250');
});

test('a wrong argument throws at the call', () => {
  expect(() => takeFor(NaN)).toThrow('takeFor: ms must be');
  expect(() => takeFor(1, {} as never)).toThrow('takeFor: scheduler must be');
});
