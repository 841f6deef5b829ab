import { interval } from '@millrace/core';
import { record, VirtualTimeScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { take } from './take';
import { takeLastFor } from './take-last-for';
import {
  itEndsCleanly,
  itHoldsItsResult,
  itKeepsPace,
  itLimitsItsQueue,
  itPlays,
  play,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(
  () => takeLastFor(4),
  [
    ['emits the young values on completion', '-a-b-c|', 'b@6 c@6 |@6'],
    ['a value of exactly that age is too old', '-a---|', '|@5'],
  ],
);

itEndsCleanly(() => takeLastFor(4), { failing: '-a#', cancelled: '-a---b|' });
itKeepsPace(takeLastFor(4), ['a', 'b', 'c']);

test('it keeps the last 2.5 s', () => {
  expect(play(() => interval(1000).pipe(take(5), takeLastFor(2500)))).toBe('2@5000 3@5000 4@5000 |@5000');
});

test('count keeps the newest of those', () => {
  expect(play(() => interval(1000).pipe(take(5), takeLastFor(2500, { count: 2 })))).toBe(
    '3@5000 4@5000 |@5000',
  );
});

itHoldsItsResult(takeLastFor(Infinity), { given: ['a', 'b'], expected: ['a', 'b'] });
itLimitsItsQueue('takeLastFor', takeLastFor(1));

test('it takes a scheduler in place of the options', () => {
  const scheduler = new VirtualTimeScheduler();
  const recording = record(interval(10, scheduler).pipe(take(3), takeLastFor(15, scheduler)));
  scheduler.flush();
  expect(recording.values).toEqual([1, 2]);
});

test('a wrong argument throws at the call', () => {
  expect(() => takeLastFor(-1)).toThrow('takeLastFor: ms must be');
  expect(() => takeLastFor(1, { count: 1.5 })).toThrow('takeLastFor: count must be');
  expect(() => takeLastFor(1, 2 as never)).toThrow('takeLastFor: options must be');
  expect(() => takeLastFor(1, { scheduler: 1 as never })).toThrow('takeLastFor: scheduler must be');
});
