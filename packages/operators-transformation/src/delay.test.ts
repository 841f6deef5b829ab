import { asyncScheduler, BackpressureError, config, range, Subject } from '@millrace/core';
import { countingSource, record, TestScheduler } from '@millrace/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { count } from './count';
import { delay } from './delay';
import { itEndsCleanly, itPlays, play } from '../../../tooling/tests/src/cases/single-source';

itPlays(
  () => delay(3),
  [
    ['shifts values, and completes after the last', '-a-b|', 'a@4 b@6 |@6'],
    ['a later completion is not shifted', 'a----|', 'a@3 |@5'],
  ],
);

itEndsCleanly(() => delay(3), { failing: '-a#', cancelled: '-a---b|' });

test('values that fall due during a pause wait', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('abc|').pipe(delay(3)), { busyFor: 10 });
    flush();
    expect(String(recording)).toBe('a@3 b@13 c@23 |@23');
  });
});

test('an error waits behind the values that were due, and cancels the others', () => {
  new TestScheduler().run(({ cold, flush }) => {
    const recording = record(cold('ab---c#').pipe(delay(3)), { busyFor: 10 });
    flush();
    expect(String(recording)).toBe('a@3 b@13 #@13');
  });
});

test('a pause reaches the source', () => {
  new TestScheduler().run(({ flush }) => {
    const source = countingSource(5);
    record(source.pipe(delay(3)), { paused: true });
    flush();
    expect(source.pulled).toBe(0);
  });
});

test('a date holds values back until then', () => {
  expect(play((cold) => cold('ab----c|').pipe(delay(new Date(4))))).toBe('a@4 b@4 c@6 |@7');
});

test('however many values wait, each is exactly on time', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ flush }) => {
    const source = new Subject<number>();
    const recording = record(source.pipe(delay(3)));
    const expected = [];
    for (let time = 0; time < 6; time++) {
      scheduler.advanceTo(time);
      for (let n = 0; n < 200; n++) {
        source.next(expected.length);
        expected.push({ kind: 'N', value: expected.length, time: time + 3 });
      }
    }
    flush();
    expect(recording.events).toEqual(expected);
  });
});

test('a flood shares timers', () => {
  new TestScheduler().run(({ flush }) => {
    const schedule = vi.spyOn(asyncScheduler, 'schedule');
    const recording = record(range(0, 65_000).pipe(delay(3), count()));
    flush();
    expect(String(recording)).toBe('65000@3 |@3');
    expect(schedule.mock.calls.length).toBeLessThan(200);
  });
});

test('a flood ends with a BackpressureError at the queue limit', () => {
  const scheduler = new TestScheduler();
  scheduler.run(() => {
    const { queueLimit } = config;
    onTestFinished(() => {
      config.queueLimit = queueLimit;
    });
    config.queueLimit = 500;
    const { error } = record(countingSource().pipe(delay(1)));
    expect(error).toBeInstanceOf(BackpressureError);
    expect(String(error)).toContain('delay: 500 values');
    scheduler.assertNoLeaks();
  });
});

test('a wrong argument throws at the call', () => {
  expect(() => delay(NaN)).toThrow('delay: due must be');
  expect(() => delay(new Date(NaN))).toThrow('delay: due must be');
  expect(() => delay(1, {} as never)).toThrow('delay: scheduler must be');
});
