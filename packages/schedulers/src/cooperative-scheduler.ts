import { currentClock, type Scheduler } from '@millrace/core';
import { requestYield, yieldsThroughChannel } from './mechanisms/host-turns';
import { TaskQueue } from './mechanisms/task-queue';
import { TurnScheduler } from './mechanisms/turn-scheduler';

const SLICE_MS = 5;

class CooperativeScheduler extends TurnScheduler {
  private readonly tasks = new TaskQueue();
  private cancelSlice: (() => void) | undefined = undefined;
  /** A second booking, made for the newest task. Fake timers drop the first when they are cleared or removed. */
  private cancelSpare: (() => void) | undefined = undefined;
  private slicing = false;

  protected enqueue(run: () => void): () => void {
    const clock = currentClock();
    if (clock.requestTurn) return clock.requestTurn('yield', run);
    const cancel = this.tasks.add(run);
    this.book();
    return () => {
      cancel();
      if (!this.tasks.size) this.release();
    };
  }

  /** Keeps a slice booked with the host while tasks wait. */
  private book(): void {
    if (this.slicing || !this.tasks.size) return;
    if (!this.cancelSlice) {
      this.cancelSlice = requestYield(() => {
        this.cancelSlice = undefined;
        this.slice();
      });
    } else if (!yieldsThroughChannel()) {
      // The first booking keeps its place, or a steady flow of new tasks would put the slice off for ever.
      this.cancelSpare?.();
      this.cancelSpare = requestYield(() => this.slice());
    }
  }

  private release(): void {
    this.cancelSlice?.();
    this.cancelSpare?.();
    this.cancelSlice = this.cancelSpare = undefined;
  }

  private slice(): void {
    this.release();
    this.slicing = true;
    const end = performance.now() + SLICE_MS;
    do this.tasks.runNext();
    while (this.tasks.size && performance.now() < end);
    this.slicing = false;
    this.book();
  }
}

/**
 * Runs work in slices of about 5 ms, and lets I/O and rendering through between them. It suits a long
 * computation that must not freeze a page or a server.
 *
 * @example
 * ```ts
 * range(1, 10_000, cooperativeScheduler).pipe(reduce((sum, n) => sum + n, 0)); // 50005000
 * ```
 */
export const cooperativeScheduler: Scheduler = /* @__PURE__ */ new CooperativeScheduler();
