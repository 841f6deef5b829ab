import { pipe, timer } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, test } from 'vitest';
import { map } from './map';
import { itEndsCleanly, itKeepsPace, itPlays } from '../../../tooling/tests/src/cases/single-source';
import { timeInterval } from './time-interval';

const operator = () =>
  pipe(
    timeInterval(),
    map((timed) => timed.interval),
  );

itPlays(operator, [['notes each gap', '-a--b|', '1@1 3@4 |@5']]);
itEndsCleanly(operator);
itKeepsPace(
  timeInterval(),
  ['a', 'b', 'c'].map((value) => ({ value, interval: 0 })),
);

test('the first gap counts from subscription', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ flush }) => {
    const gaps = timer(5).pipe(timeInterval());
    scheduler.advanceBy(100);
    const recording = record(gaps);
    flush();
    expect(recording.values).toEqual([{ value: 0, interval: 5 }]);
  });
});

test('a wrong argument throws at the call', () => {
  expect(() => timeInterval({} as never)).toThrow('timeInterval: scheduler must be');
});
