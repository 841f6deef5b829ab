import { config } from '@millrace/core';
import { Backlog, RelaySink, type Sink } from '@millrace/core/kit';

/** Pausing the source makes values later than was asked, so it is done only when this many are being delayed. */
const MOST_DELAYED = 65_536;

/**
 * Holds values back, for `delay` and `delayWhen`. A value that falls due while the consumer is paused waits
 * on, and the end of the stream waits behind it.
 */
export abstract class DelayingSink<T, W> extends RelaySink<T> {
  /** An entry for each value that is not yet due. */
  protected readonly delayed: Backlog<W>;
  /** Whether an error has come. It cancels the values that were not yet due. */
  protected failed = false;

  constructor(name: string, downstream: Sink<T>) {
    super(name, downstream, downstream.flow.fork('relays'));
    const bound = Math.max(MOST_DELAYED, config.highWaterMark);
    this.delayed = new Backlog(name, this.flow, (error) => this.fail(error), bound);
    if (this.output.paused) this.holdBack(this.flow);
  }

  override error(error: unknown): void {
    this.failed = true;
    super.error(error);
  }

  /** Counts a value as delayed. Returns whether there was room for it. */
  protected admit(entry: W): boolean {
    this.delayed.push(entry);
    if (this.output.paused) this.holdBack(this.flow);
    return !this.flow.closed;
  }

  /** Emits a value that has served its time. Call `advance` when it no longer counts as delayed. */
  protected release(value: T): void {
    super.next(value);
    if (this.output.paused) this.holdBack(this.flow);
  }

  protected override isEmpty(): boolean {
    return super.isEmpty() && (this.failed || this.delayed.size === 0);
  }

  protected override regulate(): void {
    super.regulate();
    this.delayed.regulate(false);
  }
}
