import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { animationFrameScheduler, idleScheduler } from '../index';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe.each([
  ['AnimationFrame', animationFrameScheduler, 16],
  ['IdleCallback', idleScheduler, 1],
])('request%s', (name, scheduler, fallback) => {
  it('runs and cancels the work where the host has it', () => {
    const [request, cancel, work] = [vi.fn(() => 7), vi.fn(), vi.fn()];
    vi.stubGlobal(`request${name}`, request);
    vi.stubGlobal(`cancel${name}`, cancel);
    scheduler.schedule(work, 0, 'kept');
    scheduler.schedule(work, 0, 'cancelled').unsubscribe();
    request.mock.calls[0][0]();
    expect([work.mock.calls, cancel.mock.calls, vi.getTimerCount()]).toEqual([[['kept']], [[7]], 0]);
  });

  it('is replaced by a timer elsewhere', () => {
    let time;
    scheduler.schedule(() => (time = performance.now()));
    vi.runAllTimers();
    expect(time).toBe(fallback);
  });
});

it('periodic work on idleScheduler waits for idle time, and does not pile up meanwhile', () => {
  const [request, work] = [vi.fn(), vi.fn()];
  vi.stubGlobal('requestIdleCallback', request);
  idleScheduler.schedulePeriodically(work, 10, 10);
  vi.advanceTimersByTime(100);
  expect([request.mock.calls.length, work.mock.calls.length]).toEqual([1, 0]);
  request.mock.calls[0][0]();
  expect(work).toHaveBeenCalledOnce();
});
