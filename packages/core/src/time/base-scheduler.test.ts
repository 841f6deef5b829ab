import { describe, expect, it, vi } from 'vitest';
import { asyncScheduler, BaseScheduler, currentClock, interval } from '../index';
import { leaveAfter, probe, thrower, useFakeHost } from '../test/probe';

const reported = useFakeHost();

describe('a task', () => {
  it('runs after its delay with its state, recurs, and closes when it stops', () => {
    const runs = [];
    const task = asyncScheduler.schedule(
      function (n) {
        runs.push([n, performance.now()]);
        if (n < 2) this.schedule(n + 1, 5);
      },
      10,
      0,
    );
    vi.runAllTimers();
    expect([runs, task.closed]).toEqual([
      [
        [0, 10],
        [1, 15],
        [2, 20],
      ],
      true,
    ]);
  });

  it('keeps only the run that was asked for last', () => {
    const runs = [];
    asyncScheduler.schedule(function (state) {
      runs.push(state);
      if (!state) {
        this.schedule('first', 1);
        this.schedule('second', 2);
      }
    });
    vi.runAllTimers();
    expect(runs).toEqual([undefined, 'second']);
  });

  it('may recur after an await', async () => {
    const runs = [];
    const task = asyncScheduler.schedule(
      async function (n) {
        await Promise.resolve();
        if (runs.push(n) < 3) this.schedule(n + 1, 1);
      },
      0,
      0,
    );
    await vi.runAllTimersAsync();
    expect([runs, task.closed]).toEqual([[0, 1, 2], true]);
  });

  it('is cancelled and reported once if it throws or rejects', async () => {
    asyncScheduler.schedule(function () {
      this.schedule(undefined, 10);
      throw 'threw';
    }, 1);
    asyncScheduler.schedule(() => Promise.reject('rejected'), 2);
    asyncScheduler.schedulePeriodically(thrower('periodic'), 3, 10);
    await vi.runAllTimersAsync();
    expect(reported()).toEqual(['threw', 'rejected', 'periodic']);
  });

  it('is refused with bad arguments', () => {
    expect(() => asyncScheduler.schedule('work')).toThrow(/^schedule: work/);
    expect(() => asyncScheduler.createWorker().schedule('work')).toThrow(/^schedule: work/);
    expect(() => asyncScheduler.schedule(() => {}, NaN)).toThrow(/^schedule: delay/);
    expect(() => asyncScheduler.schedulePeriodically(() => {}, 0, -1)).toThrow(
      /^schedulePeriodically: period/,
    );
  });
});

describe('a scheduler made from request alone', () => {
  class LateScheduler extends BaseScheduler {
    request(run, delay) {
      return currentClock().setTimer(run, delay + 3);
    }
  }

  it('runs periodic work through it, without drift', () => {
    const { times } = probe(interval(100, new LateScheduler()), leaveAfter(100));
    vi.runAllTimers();
    expect([times[0], times.at(-1)]).toEqual([103, 10_003]);
  });
});

describe('a worker', () => {
  it('cancels its delayed and periodic tasks, and takes no more', () => {
    const work = vi.fn();
    const worker = asyncScheduler.createWorker();
    worker.schedule(work, 100);
    worker.schedulePeriodically(work, 10, 10);
    vi.advanceTimersByTime(25);
    worker.unsubscribe();
    expect(worker.schedule(work).closed).toBe(true);
    expect([work.mock.calls.length, vi.getTimerCount()]).toEqual([2, 0]);
  });
});
