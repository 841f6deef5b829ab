import { describe, expect, it, vi } from 'vitest';
import { asyncScheduler, currentClock, delayUntil, epochOf, installClock, timer } from '../index';
import { useFakeHost } from '../test/probe';

useFakeHost();

describe('the clock', () => {
  it('measures durations apart from the wall clock, which gives dates', () => {
    const [now, epoch] = [asyncScheduler.now(), epochOf(asyncScheduler)];
    vi.setSystemTime(epoch - 1000);
    vi.advanceTimersByTime(10);
    expect([asyncScheduler.now() - now, epochOf(asyncScheduler) - epoch]).toEqual([10, -990]);
  });

  it('counts to a date by the time of a scheduler that has no wall clock', () => {
    expect([150, 50].map((time) => delayUntil(new Date(time), { now: () => 100 }))).toEqual([50, 0]);
  });

  it('can be replaced and restored', () => {
    const host = currentClock();
    const setTimer = vi.fn();
    const restore = installClock({ now: () => 7, epoch: () => 8, setTimer });
    timer(50).subscribe();
    const time = asyncScheduler.now();
    restore();
    expect([time, setTimer.mock.calls[0][1], vi.getTimerCount()]).toEqual([7, 50, 0]);
    expect(currentClock()).toBe(host);
  });
});
