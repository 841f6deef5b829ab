import { interval } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { skipLastFor } from './skip-last-for';
import { take } from './take';
import {
  itEndsCleanly,
  itKeepsPace,
  itLimitsItsQueue,
  itPlays,
  play,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(() => skipLastFor(3), [['emits old values at the next event', '-a-b-c|', 'a@5 b@6 |@6']]);
itEndsCleanly(() => skipLastFor(3), { failing: '-a---#', error: '#@5', cancelled: '-a---b|' });
itKeepsPace(skipLastFor(0), ['a', 'b', 'c']);

test('it drops the last 2.5 s', () => {
  expect(play(() => interval(1000).pipe(take(5), skipLastFor(2500)))).toBe('0@4000 1@5000 |@5000');
});

itLimitsItsQueue('skipLastFor', skipLastFor(1));

test('values that fall due together go at the pace of the consumer, and an error follows them', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('abc--d#').pipe(skipLastFor(3)), { busyFor: 10 });
    flush();
    expect(String(recording)).toBe('a@5 b@15 c@25 #@25');
  });
});

test('a wrong argument throws at the call', () => {
  expect(() => skipLastFor(NaN)).toThrow('skipLastFor: ms must be');
  expect(() => skipLastFor(1, {} as never)).toThrow('skipLastFor: scheduler must be');
});
