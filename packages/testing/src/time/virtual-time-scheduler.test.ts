import { interval } from '@millrace/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { record } from '../recording/record';
import { VirtualAction, VirtualTimeScheduler } from './virtual-time-scheduler';

test('runs tasks by time and then by age, whichever others are cancelled', () => {
  const plans = fc.array(fc.record({ delay: fc.integer({ min: -3, max: 12 }), cancelled: fc.boolean() }), {
    size: 'large',
  });
  fc.assert(
    fc.property(plans, (plan) => {
      const scheduler = new VirtualTimeScheduler();
      const ran: number[][] = [];
      const tasks = plan.map(({ delay }, id) =>
        scheduler.schedule(() => ran.push([scheduler.now(), id]), delay),
      );
      tasks.forEach((task, id) => plan[id].cancelled && task.unsubscribe());
      scheduler.flush();
      const kept = plan.flatMap(({ delay, cancelled }, id) => (cancelled ? [] : [[delay, id]]));
      expect(ran).toEqual(kept.sort((a, b) => a[0] - b[0]));
    }),
    { seed: 1 },
  );
});

test('20,000 tasks take at most n log n moves', () => {
  const scheduler = new VirtualTimeScheduler();
  const size = 20_000;
  for (let index = 0; index < size; index++) scheduler.schedule(() => {}, (index * 7919) % size);
  let moves = 0;
  for (const task of scheduler.timeline['tasks'].entries) {
    let { position } = task;
    Object.defineProperty(task, 'position', { get: () => position, set: (to) => (moves++, (position = to)) });
  }
  scheduler.flush();
  expect(moves).toBeGreaterThan(size);
  expect(moves).toBeLessThan(size * Math.log2(size));
});

test('advanceBy, advanceTo and triggerActions run what is due and no more', () => {
  const scheduler = new VirtualTimeScheduler();
  const ran: number[] = [];
  for (const delay of [0, 10, 11, 30]) scheduler.schedule(() => ran.push(delay), delay);
  scheduler.triggerActions();
  expect([ran, scheduler.now()]).toEqual([[0], 0]);
  scheduler.advanceBy(10);
  expect([ran, scheduler.now()]).toEqual([[0, 10], 10]);
  scheduler.advanceTo(29);
  expect([ran, scheduler.now()]).toEqual([[0, 10, 11], 29]);
});

test('flush stops at maxFrames, and never runs a task at Infinity', () => {
  const scheduler = new VirtualTimeScheduler(VirtualAction, 25);
  const ticks = record(interval(10, scheduler), { scheduler });
  scheduler.flush();
  expect(String(ticks)).toBe('0@10 1@20');
  ticks.unsubscribe();
  scheduler.maxFrames = Infinity;
  const task = scheduler.schedule(() => {}, Infinity);
  scheduler.flush();
  expect([task.closed, scheduler.frame]).toEqual([false, 20]);
});

test('a task recurs with new state, and closes when it stops', () => {
  const scheduler = new VirtualTimeScheduler();
  const seen: number[][] = [];
  const task = scheduler.schedule(
    function (count) {
      seen.push([count, scheduler.now()]);
      if (count < 2) this.schedule(count + 1, 5);
    },
    1,
    0,
  );
  scheduler.flush();
  expect(seen).toEqual([
    [0, 1],
    [1, 6],
    [2, 11],
  ]);
  expect(task.closed).toBe(true);
});

test('unsubscribing a worker cancels its delayed and periodic tasks', () => {
  const scheduler = new VirtualTimeScheduler();
  const worker = scheduler.createWorker();
  const ran: number[] = [];
  worker.schedule(() => ran.push(-1), 50);
  worker.schedulePeriodically(() => ran.push(worker.now()), 5, 10);
  scheduler.advanceBy(20);
  worker.unsubscribe();
  scheduler.flush();
  expect(ran).toEqual([5, 15]);
});

test('a task that throws fails the flush once, and the others are not lost', () => {
  const scheduler = new VirtualTimeScheduler();
  let ran = false;
  scheduler.schedulePeriodically(
    () => {
      throw new Error('broken');
    },
    1,
    1,
  );
  scheduler.schedule(() => (ran = true), 5);
  expect(() => scheduler.flush()).toThrow('broken');
  scheduler.flush();
  expect(ran).toBe(true);
});

test.each([0, 1])('an endless flush stops with an error (period %i)', (period) => {
  const scheduler = new VirtualTimeScheduler();
  scheduler.maxTasks = 100;
  interval(period, scheduler).subscribe();
  expect(() => scheduler.flush()).toThrow(/flush: tasks are still being scheduled.*maxTasks/);
});

test('tasks that were queued beforehand do not count as endless', () => {
  const scheduler = new VirtualTimeScheduler();
  scheduler.maxTasks = 1;
  for (let delay = 1; delay <= 50; delay++) scheduler.schedule(() => {}, delay);
  scheduler.flush();
  expect(scheduler.frame).toBe(50);
});

test('refuses to go back, and names a wrong argument', () => {
  const scheduler = new VirtualTimeScheduler();
  scheduler.advanceBy(5);
  expect(() => scheduler.advanceTo(4)).toThrow('advanceTo: time must be at least 5, but got 4');
  expect(() => scheduler.advanceBy(-1)).toThrow(RangeError);
  expect(() => scheduler.schedule(() => {}, NaN)).toThrow('schedule: delay');
});
