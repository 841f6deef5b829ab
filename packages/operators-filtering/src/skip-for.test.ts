import { interval, of } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { skipFor } from './skip-for';
import { take } from './take';
import { itEndsCleanly, itPlays, play } from '../../../tooling/tests/src/cases/single-source';

itPlays(() => skipFor(2), [['opens on time', '-a-b-c|', 'b@3 c@5 |@6']]);
itEndsCleanly(() => skipFor(2));

test('it drops a synchronous source', () => {
  expect(record(of(1, 2).pipe(skipFor(1))).values).toEqual([]);
});

test('it opens an interval', () => {
  expect(play(() => interval(100).pipe(skipFor(250), take(3)))).toBe('2@300 3@400 4@500 |@500');
});

test('time runs on during a pause', () => {
  new TestScheduler().run(({ flush }) => {
    const recording = record(of(1, 2).pipe(skipFor(5)), { paused: true });
    flush();
    recording.pull();
    expect(String(recording)).toBe('1@5');
  });
});

test('a wrong argument throws at the call', () => {
  expect(() => skipFor(NaN)).toThrow('skipFor: ms must be');
  expect(() => skipFor(1, {} as never)).toThrow('skipFor: scheduler must be');
});
