import type { SchedulerLike } from '@millrace/core';
import { Backlog, HoldingSink, Queue, type Sink } from '@millrace/core/kit';

/** Holds back the tail of a stream, and hands out the values that it is done with at its consumer's pace. */
export abstract class TailSink<T> extends HoldingSink<T> {
  /** Those that are due are at the front. */
  protected abstract readonly values: Queue<T>;

  constructor(downstream: Sink<T>) {
    super(downstream, downstream.flow.branch());
  }

  protected take(): T {
    return this.values.shift();
  }
}

/** A tail that is measured in time. A value belongs to it until it is `ms` old. */
export abstract class TimedTailSink<T> extends TailSink<T> {
  protected readonly values: Queue<T>;
  /** When each value of the tail came, oldest first. */
  protected readonly arrivals = new Queue<number>();

  constructor(
    name: string,
    downstream: Sink<T>,
    private readonly ms: number,
    private readonly scheduler: SchedulerLike,
  ) {
    super(downstream);
    // It never pauses its source, which would change what the last `ms` hold.
    this.values = new Backlog(name, this.flow, (error) => this.fail(error), Infinity);
  }

  next(value: T): void {
    const now = this.scheduler.now();
    this.values.push(value);
    if (this.flow.closed) return;
    this.arrivals.push(now);
    this.trim(now);
  }

  /** Shortens the tail to the last `ms` before `now`. */
  protected trim(now = this.scheduler.now()): void {
    const { arrivals } = this;
    while (arrivals.size > 0 && now - arrivals.at(0) >= this.ms) {
      arrivals.shift();
      this.expire();
    }
  }

  /** Deals with a value that has left the tail. */
  protected abstract expire(): void;
}
