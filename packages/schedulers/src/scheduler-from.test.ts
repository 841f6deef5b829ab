import { config } from '@millrace/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { schedulerFrom } from './index';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  config.onUnhandledError = null;
});

describe('schedulerFrom', () => {
  it('keeps tasks in order on an executor that does not', () => {
    const [turns, log] = [[], []];
    const scheduler = schedulerFrom((run) => turns.unshift(run));
    for (const n of [1, 2, 3]) scheduler.schedule(() => log.push(n));
    turns.forEach((run) => run());
    expect(log).toEqual([1, 2, 3]);
  });

  it('sends delayed and periodic work through the executor', () => {
    const log = [];
    const scheduler = schedulerFrom((run) => {
      log.push('in');
      run();
      log.push('out');
    });
    scheduler.schedule(() => log.push('delayed'), 5);
    scheduler.schedulePeriodically(() => log.push('tick'), 10, 10);
    vi.advanceTimersByTime(20);
    expect(log.join(' ')).toBe('in delayed out in tick out in tick out');
  });

  it('cancels everything on shutdown, and takes no more', () => {
    const [executor, work] = [vi.fn(), vi.fn()];
    const scheduler = schedulerFrom(executor);
    const tasks = [
      scheduler.schedule(work),
      scheduler.schedule(work, 5),
      scheduler.createWorker().schedulePeriodically(work, 5, 5),
    ];
    scheduler.shutdown();
    tasks.push(scheduler.schedule(work), scheduler.schedule(work, 5));
    expect(executor).toHaveBeenCalledOnce();
    executor.mock.calls[0][0]();
    expect(tasks.filter((task) => !task.closed)).toEqual([]);
    expect([work.mock.calls.length, vi.getTimerCount()]).toEqual([0, 0]);
  });

  it('stops a task that shuts it down from inside', () => {
    const scheduler = schedulerFrom((run) => run());
    let runs = 0;
    const task = scheduler.schedule(function () {
      this.schedule();
      if (++runs === 3) scheduler.shutdown();
    });
    expect([runs, task.closed]).toEqual([3, true]);
  });

  it('reports an executor that refuses a task, and runs the next', () => {
    config.onUnhandledError = vi.fn();
    const log = [];
    const scheduler = schedulerFrom(
      vi
        .fn((run) => run())
        .mockImplementationOnce(() => {
          throw 'full';
        }),
    );
    for (const n of [1, 2]) scheduler.schedule(() => log.push(n));
    vi.runAllTimers();
    expect([log, config.onUnhandledError.mock.calls]).toEqual([[2], [['full']]]);
  });

  it('rejects an executor that is not a function', () => {
    expect(() => schedulerFrom({})).toThrow(/^schedulerFrom: executor/);
  });
});
