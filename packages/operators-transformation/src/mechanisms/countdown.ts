import type { SchedulerLike, Subscription } from '@millrace/core';
import type { Flow } from '@millrace/core/kit';

/** A timer that stands still while its flow is paused, and stops when that closes. */
export class Countdown {
  /** The time that was left at `since`, or `undefined` when it is stopped. */
  private left: number | undefined = undefined;
  private since = 0;
  private task: Subscription | undefined = undefined;
  private frozen = false;

  constructor(
    private readonly flow: Flow,
    private readonly scheduler: SchedulerLike,
    private readonly expire: () => void,
  ) {
    flow.add(this);
    flow.whenPaused(() => this.freeze());
  }

  /** Counts down from `ms`, in place of any count that is running. */
  start(ms: number): void {
    this.unsubscribe();
    // In RxJS, a scheduler that runs it at once does so even after the end.
    if (import.meta.dropIn && this.flow.closed) return this.scheduler.schedule(this.expire, ms).unsubscribe();
    if (this.flow.closed) return;
    this.left = ms;
    if (this.frozen) return;
    this.since = this.scheduler.now();
    this.task = this.scheduler.schedule(this.expire, ms);
  }

  /** Stops the count. */
  unsubscribe(): void {
    this.task?.unsubscribe();
    this.task = this.left = undefined;
  }

  private freeze(): void {
    this.frozen = true;
    if (this.left !== undefined) this.start(Math.max(0, this.left - (this.scheduler.now() - this.since)));
    this.flow.whenResumed(() => this.thaw());
  }

  private thaw(): void {
    this.frozen = false;
    if (this.left !== undefined) this.start(this.left);
    this.flow.whenPaused(() => this.freeze());
  }
}
