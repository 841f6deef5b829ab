import { BaseScheduler, currentClock, noop } from '@millrace/core';

/** A scheduler whose work waits for its turn. Delayed work waits on a timer first. */
export abstract class TurnScheduler extends BaseScheduler {
  // A clock knows a recurring task by its function, and keeps its place among the timers of one instant.
  private readonly waits = new WeakMap<() => void, Wait>();

  request(run: () => void, delay: number): () => void {
    if (delay === 0) return this.enqueue(run);
    const wait = this.waits.get(run) ?? this.createWait(run);
    wait.cancel = currentClock().setTimer(wait.fire, delay);
    return () => wait.cancel();
  }

  /** Calls `run` in its turn, and returns what cancels that. */
  protected abstract enqueue(run: () => void): () => void;

  private createWait(run: () => void): Wait {
    const wait: Wait = {
      cancel: noop,
      fire: () => {
        const spent = wait.cancel;
        const cancel = this.enqueue(run);
        // A synchronous turn is over by now, and the work may have set its next timer.
        if (wait.cancel === spent) wait.cancel = cancel;
      },
    };
    this.waits.set(run, wait);
    return wait;
  }
}

/** A task's timer, and what cancels that timer or the turn that follows it. */
interface Wait {
  readonly fire: () => void;
  cancel: () => void;
}
