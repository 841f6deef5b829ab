import { noop, type Scheduler } from '@millrace/core';
import { reportUnhandledError } from '@millrace/core/kit';
import { TaskQueue } from './mechanisms/task-queue';
import { TurnScheduler } from './mechanisms/turn-scheduler';

class QueueScheduler extends TurnScheduler {
  private readonly tasks = new TaskQueue();
  private draining = false;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only compared
  private readonly ownSchedule = this.schedule;

  /** What `schedule` would do, unless a task is running or `schedule` has been replaced, as by a spy. */
  runAtOnce(work: () => void): boolean {
    if (this.draining || this.tasks.size > 0 || this.schedule !== this.ownSchedule) return false;
    this.drain(work);
    return true;
  }

  protected enqueue(run: () => void): () => void {
    if (!this.draining && this.tasks.size === 0) {
      this.drain(run);
      return noop;
    }
    const cancel = this.tasks.add(run);
    if (!this.draining) this.drain(noop);
    return cancel;
  }

  /** Runs `first`, which needs neither a place in the queue nor its context restored, and then all that waits. */
  private drain(first: () => void): void {
    this.draining = true;
    try {
      try {
        first();
      } catch (error) {
        reportUnhandledError(error);
      }
      this.tasks.runAll();
    } finally {
      // Tasks do not throw, but a caller near the end of the stack must not leave the queue stuck for good.
      this.draining = false;
    }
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
