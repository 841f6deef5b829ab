import { asyncScheduler, config, interval } from '@millrace/core';
import { record, TestScheduler } from '@millrace/testing';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import {
  animationFrameScheduler,
  asapScheduler,
  cooperativeScheduler,
  idleScheduler,
  immediateScheduler,
  queueScheduler,
  schedulerFrom,
} from './index';

const schedulers = Object.entries({
  immediateScheduler,
  queueScheduler,
  asapScheduler,
  asyncScheduler,
  cooperativeScheduler,
  animationFrameScheduler,
  idleScheduler,
  'a synchronous executor': schedulerFrom((run) => run()),
  'an asynchronous executor': schedulerFrom((run) => setTimeout(run)),
});

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  config.onUnhandledError = null;
});

describe.each(schedulers)('%s', (_, scheduler) => {
  it('runs tasks in order', async () => {
    const log = [];
    for (const n of [1, 2, 3]) scheduler.schedule((state) => log.push(state), 0, n);
    await vi.runAllTimersAsync();
    expect(log).toEqual([1, 2, 3]);
  });

  it('waits out a delay, even of 30 days', async () => {
    const work = vi.fn();
    scheduler.schedule(work, 30 * 86_400_000);
    await vi.advanceTimersByTimeAsync(30 * 86_400_000 - 1);
    expect(work).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(5);
    expect(work).toHaveBeenCalledOnce();
  });

  it.each([0, 1, 2])('loses no other task when task %i is cancelled', async (cancelled) => {
    const log = [];
    // From inside a task, where even the trampolines queue. Only the immediate scheduler needs a delay.
    const delay = scheduler === immediateScheduler ? 1 : 0;
    scheduler.schedule(() =>
      [0, 1, 2].map((n) => scheduler.schedule(() => log.push(n), delay))[cancelled].unsubscribe(),
    );
    await vi.runAllTimersAsync();
    expect(log).toEqual([0, 1, 2].filter((n) => n !== cancelled));
  });

  it('runs the others when a task throws, and reports that once', async () => {
    config.onUnhandledError = vi.fn();
    const log = [];
    scheduler.schedule(() => {
      scheduler.schedule(() => {
        throw 'bad';
      });
      scheduler.schedule(() => log.push('sibling'));
    });
    await vi.runAllTimersAsync();
    scheduler.schedule(() => log.push('later'));
    await vi.runAllTimersAsync();
    expect(log).toEqual(['sibling', 'later']);
    expect(config.onUnhandledError).toHaveBeenCalledExactlyOnceWith('bad');
  });

  it('stops a recurring task whose worker is unsubscribed from inside it', async () => {
    const worker = scheduler.createWorker();
    const log = [];
    worker.schedule(
      function (n) {
        if (log.push(n) === 3) worker.unsubscribe();
        if (n < 10) this.schedule(n + 1);
      },
      0,
      0,
    );
    await vi.runAllTimersAsync();
    expect(log).toEqual([0, 1, 2]);
  });

  it.each([0, 10])(
    'stops a task of period %i whose worker is unsubscribed from inside it',
    async (period) => {
      const worker = scheduler.createWorker();
      let runs = 0;
      worker.schedulePeriodically(() => ++runs === 3 && worker.unsubscribe(), 0, period);
      await vi.runAllTimersAsync();
      expect(runs).toBe(3);
    },
  );

  it('runs neither a delayed nor a periodic task after their worker is unsubscribed', async () => {
    const work = vi.fn();
    const worker = scheduler.createWorker();
    worker.schedule(work, 100);
    worker.schedulePeriodically(work, 10, 10);
    await vi.advanceTimersByTimeAsync(25);
    worker.unsubscribe();
    expect([work.mock.calls.length, vi.getTimerCount()]).toEqual([2, 0]);
  });

  it('keeps a period without drift', async () => {
    const ticks = record(interval(100, scheduler));
    await vi.advanceTimersByTimeAsync(10_005);
    ticks.unsubscribe();
    expect(ticks.values).toHaveLength(100);
  });

  it('is virtual inside a test run', () => {
    const log = [];
    new TestScheduler().run(() => {
      scheduler.schedule(() => log.push('soon'));
      scheduler.schedule(() => log.push(scheduler.now()), 1000);
    });
    expect([log, vi.getTimerCount()]).toEqual([['soon', 1000], 0]);
  });
});

it.each(schedulers.filter(([name]) => /immediate|queue|asap|cooperative|^a sync/.test(name)))(
  '%s recurs 100,000 times on a flat stack',
  async (_, scheduler) => {
    let runs = 0;
    scheduler.schedule(function () {
      if (++runs < 100_000) this.schedule();
    });
    await vi.runAllTimersAsync();
    expect(runs).toBe(100_000);
  },
);
