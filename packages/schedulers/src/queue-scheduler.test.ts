import { interval, timer } from '@millrace/core';
import { TestScheduler } from '@millrace/testing';
import { expect, it } from 'vitest';
import { immediateScheduler, queueScheduler } from './index';

function orderOn(scheduler) {
  const log = [];
  const task =
    (name, ...children) =>
    () => {
      log.push(`${name} starts`);
      children.forEach((child) => scheduler.schedule(child));
      log.push(`${name} ends`);
    };
  scheduler.schedule(
    task(
      1,
      task(2, () => log.push(4)),
      () => log.push(3),
    ),
  );
  return log;
}

it('queueScheduler finishes a task before those that it scheduled', () => {
  expect(orderOn(queueScheduler)).toEqual(['1 starts', '1 ends', '2 starts', '2 ends', 3, 4]);
});

it('immediateScheduler nests them instead', () => {
  expect(orderOn(immediateScheduler)).toEqual(['1 starts', '2 starts', 4, '2 ends', 3, '1 ends']);
});

it('keeps the place of a recurring task among the timers of a frame', () => {
  const log = [];
  new TestScheduler().run(() => {
    const ticks = interval(1, queueScheduler).subscribe((tick) => log.push(tick));
    timer(2).subscribe(() => ticks.unsubscribe());
  });
  expect(log).toEqual([0, 1]);
});
