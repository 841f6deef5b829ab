import { noop, type Scheduler } from '@millrace/core';
import { TurnScheduler } from './mechanisms/turn-scheduler';

class ImmediateScheduler extends TurnScheduler {
  /** The tasks on the stack, and whether each has asked to run again. */
  private readonly running = new Map<() => void, boolean>();

  protected enqueue(run: () => void): () => void {
    const { running } = this;
    // A task that recurs runs again when it has returned, so the stack does not grow with its rounds.
    if (running.has(run)) {
      running.set(run, true);
      return () => running.has(run) && running.set(run, false);
    }
    do {
      running.set(run, false);
      run();
    } while (running.get(run));
    running.delete(run);
    return noop;
  }
}

/**
 * Runs work at once, inside whatever work is running. Delayed work goes to a timer.
 *
 * @example
 * ```ts
 * immediateScheduler.schedule(() => {
 *   immediateScheduler.schedule(() => console.log('inner'));
 *   console.log('outer');
 * }); // inner outer
 * ```
 */
export const immediateScheduler: Scheduler = /* @__PURE__ */ new ImmediateScheduler();
