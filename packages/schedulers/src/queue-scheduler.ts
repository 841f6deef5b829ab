import type { Scheduler } from '@millrace/core';
import { TaskQueue } from './task-queue';
import { TurnScheduler } from './turn-scheduler';

class QueueScheduler extends TurnScheduler {
  private readonly tasks = new TaskQueue();
  private draining = false;

  protected enqueue(run: () => void): () => void {
    const cancel = this.tasks.add(run);
    if (this.draining) return cancel;
    this.draining = true;
    try {
      this.tasks.runAll();
    } finally {
      // Tasks do not throw, but a caller near the end of the stack must not leave the queue stuck for good.
      this.draining = false;
    }
    return cancel;
  }
}

/**
 * Runs work on the caller's stack, after the work that is already queued: a trampoline. Delayed work goes to
 * a timer.
 *
 * @example
 * ```ts
 * queueScheduler.schedule(() => {
 *   queueScheduler.schedule(() => console.log('inner'));
 *   console.log('outer');
 * }); // outer inner
 * ```
 */
export const queueScheduler: Scheduler = /* @__PURE__ */ new QueueScheduler();
