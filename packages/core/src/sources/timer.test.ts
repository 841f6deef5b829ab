import { describe, expect, it, vi } from 'vitest';
import { asyncScheduler, interval, timer } from '../index';
import { END, leaveAfter, pausedProbe, probe, useFakeHost } from '../test/probe';

useFakeHost();

const DAY = 86_400_000;

describe('timer', () => {
  it.each([
    ['a delay', () => timer(50), 50],
    ['a negative delay', () => timer(-5), 0],
    ['a date', () => timer(new Date(Date.now() + 70)), 70],
    ['a past date', () => timer(new Date(0), asyncScheduler), 0],
    ['a negative period', () => timer(50, -1), 50],
    ['30 days', () => timer(30 * DAY), 30 * DAY],
  ])('fires once, given %s', (_, make, time) => {
    const { events, times } = probe(make());
    vi.runAllTimers();
    expect([events, times]).toEqual([
      [0, END],
      [time, time],
    ]);
  });

  it('never fires for Infinity', () => {
    const { events } = probe(timer(Infinity));
    vi.advanceTimersByTime(365 * DAY);
    expect(events).toEqual([]);
  });

  it('goes on with a period, paused or not', () => {
    const { events, times } = pausedProbe(timer(5, 100));
    vi.advanceTimersByTime(205);
    expect([events, times]).toEqual([
      [0, 1, 2],
      [5, 105, 205],
    ]);
  });

  it('rejects a time that is not one', () => {
    expect(() => timer(new Date(NaN))).toThrow(/^timer: due/);
    expect(() => timer(1, NaN)).toThrow(/^timer: period/);
    expect(() => interval('one')).toThrow(/^interval: period/);
  });
});

describe('interval', () => {
  it.each([0, 100])('of %i leaves no timer behind', (period) => {
    const { events } = probe(interval(period), leaveAfter(3));
    vi.runAllTimers();
    expect(events).toEqual([0, 1, 2]);
  });

  it('does not drift when every host timer is 3 ms late', () => {
    const punctual = setTimeout;
    vi.stubGlobal('setTimeout', (run, delay) => punctual(run, delay + 3));
    const { times } = probe(interval(100), leaveAfter(100));
    vi.runAllTimers();
    vi.unstubAllGlobals();
    expect(times.at(-1)).toBe(10_003);
  });

  it('skips the ticks that a stalled host missed, rather than firing a burst', () => {
    const punctual = setTimeout;
    vi.stubGlobal(
      'setTimeout',
      vi.fn(punctual).mockImplementationOnce((run) => punctual(run, 450)),
    );
    const { times } = probe(interval(100), leaveAfter(3));
    vi.runAllTimers();
    vi.unstubAllGlobals();
    expect(times).toEqual([450, 500, 600]);
  });

  it('keeps time when the wall clock goes back an hour', () => {
    const { times } = probe(interval(100), leaveAfter(3));
    vi.advanceTimersByTime(150);
    vi.setSystemTime(Date.now() - 3_600_000);
    vi.runAllTimers();
    expect(times).toEqual([100, 200, 300]);
  });
});
