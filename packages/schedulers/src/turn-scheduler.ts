import { BaseScheduler, currentClock } from '@millrace/core';

/** A scheduler whose work waits for its turn. Delayed work waits on a timer first. */
export abstract class TurnScheduler extends BaseScheduler {
  request(run: () => void, delay: number): () => void {
    if (delay === 0) return this.enqueue(run);
    let cancel = currentClock().setTimer(() => {
      cancel = this.enqueue(run);
    }, delay);
    return () => cancel();
  }

  /** Calls `run` in its turn, and returns what cancels that. */
  protected abstract enqueue(run: () => void): () => void;
}
