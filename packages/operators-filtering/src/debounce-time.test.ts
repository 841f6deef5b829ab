import { asyncScheduler, Subject } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { expect, it, onTestFinished, test, vi } from 'vitest';
import { debounceTime } from './debounce-time';
import {
  itEndsCleanly,
  itNeverPausesItsSource,
  itPlays,
} from '../../../tooling/tests/src/cases/single-source';

itPlays(
  () => debounceTime(2),
  [
    ['emits after silence', 'ab---c---|', 'b@3 c@7 |@9'],
    ['completion flushes', '-a|', 'a@2 |@2'],
  ],
);

itEndsCleanly(() => debounceTime(2), { failing: '-a#', cancelled: '-a---b|' });
itNeverPausesItsSource(debounceTime(5));

test('a burst reads the clock and sets timers only a few times', () => {
  new TestScheduler().run(({ flush }) => {
    const source = new Subject<number>();
    const recording = record(source.pipe(debounceTime(10)));
    const now = vi.spyOn(asyncScheduler, 'now');
    const schedule = vi.spyOn(asyncScheduler, 'schedule');
    for (let n = 0; n < 10_000; n++) source.next(n);
    flush();
    expect(String(recording)).toBe('9999@10');
    expect(now.mock.calls.length).toBeLessThan(100);
    expect(schedule).toHaveBeenCalledTimes(2);
  });
});

test('silence counts from the last of several bursts and single values', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ flush }) => {
    const source = new Subject<number>();
    const recording = record(source.pipe(debounceTime(10)));
    for (const [time, size] of [
      [0, 500],
      [4, 500],
      [5, 1],
      [14, 500],
      [30, 500],
      [31, 2],
    ] as const) {
      scheduler.advanceTo(time);
      for (let n = 0; n < size; n++) source.next(time);
    }
    flush();
    expect(String(recording)).toBe('14@24 31@41');
  });
});

test('a burst that takes time is timed from its end', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const source = new Subject<number>();
  const recording = record(source.pipe(debounceTime(100)));
  for (let n = 0; n < 500; n++) source.next(n);
  // The clock moves 50 ms before the burst lets any timer run.
  const fakeNow = performance.now.bind(performance);
  vi.spyOn(performance, 'now').mockImplementation(() => fakeNow() + 50);
  source.next(500);
  vi.advanceTimersByTime(99);
  expect(recording.values).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(recording.values).toEqual([500]);
});

test('it fires on time when the wall clock goes back an hour', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const source = new Subject<string>();
  const recording = record(source.pipe(debounceTime(100)));
  source.next('a');
  vi.advanceTimersByTime(50);
  source.next('b');
  vi.setSystemTime(Date.now() - 3_600_000);
  vi.advanceTimersByTime(200);
  expect(String(recording)).toBe('b@150');
});

test('a value that is fed back waits its own time', () => {
  const scheduler = new TestScheduler();
  scheduler.run(({ flush }) => {
    const source = new Subject<number>();
    const debounced = source.pipe(debounceTime(10));
    const seen: number[][] = [];
    debounced.subscribe((n) => {
      seen.push([n, scheduler.now()]);
      if (n === 1) source.next(2);
    });
    source.next(1);
    flush();
    expect(seen).toEqual([
      [1, 10],
      [2, 20],
    ]);
  });
});

test('a wrong argument throws at the call', () => {
  expect(() => debounceTime(NaN)).toThrow('debounceTime: ms must be');
  expect(() => debounceTime(1, {} as never)).toThrow('debounceTime: scheduler must be');
});

it('keeps its place among the timers of a frame when it waits again', () => {
  const log = [];
  new TestScheduler().run(() => {
    const source = new Subject();
    source.pipe(debounceTime(1)).subscribe((value) => log.push(value));
    asyncScheduler.schedule(() => source.next('b'), 1);
    source.next('a');
    asyncScheduler.schedule(() => log.push('younger'), 2);
  });
  expect(log).toEqual(['b', 'younger']);
});
