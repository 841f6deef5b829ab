import { BaseScheduler, currentClock, type Scheduler } from '@millrace/core';
import { TaskQueue } from './mechanisms/task-queue';

class AsapScheduler extends BaseScheduler {
  /** The tasks of the microtask that is booked. What they schedule goes into the next. */
  private batch: TaskQueue | undefined = undefined;

  request(run: () => void, delay: number): () => void {
    const clock = currentClock();
    if (delay > 0) return clock.setTimer(run, delay);
    return clock.requestTurn?.('microtask', run) ?? this.enqueue(run);
  }

  private enqueue(run: () => void): () => void {
    const batch = (this.batch ??= new TaskQueue());
    // Each task books a microtask, and the first to come runs them all: zone.js's `fakeAsync` may have dropped
    // an earlier one, or may be unable to flush it.
    void Promise.resolve().then(() => {
      if (this.batch === batch) this.batch = undefined;
      batch.runAll();
    });
    return batch.add(run);
  }
}

/**
 * Runs work in a microtask: after the current code, and before any timer. Delayed work runs on a timer.
 *
 * @example
 * ```ts
 * asapScheduler.schedule(() => console.log('second'));
 * console.log('first');
 * ```
 */
export const asapScheduler: Scheduler = /* @__PURE__ */ new AsapScheduler();
