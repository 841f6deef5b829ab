import { ForwardingSink, type Sink } from '@millrace/core/kit';

/** The base of the lossy operators: it keeps only the newest value, so it never pauses its source. */
export abstract class LatestSink<T> extends ForwardingSink<T> {
  /** Whether there is a value that has not been emitted. */
  protected pending = false;
  private latest: T | undefined = undefined;

  constructor(downstream: Sink<T>) {
    super(downstream, downstream.flow.fork());
  }

  next(value: T): void {
    this.pending = true;
    this.latest = value;
  }

  /** Returns the pending value, and lets go of it. */
  protected take(): T {
    const value = this.latest as T;
    this.pending = false;
    this.latest = undefined;
    return value;
  }
}
