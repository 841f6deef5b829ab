import { Queue } from '../collections/queue';
import { flushResults } from '../stream/arrivals';
import { Backlog } from '../stream/backlog';
import type { Flow } from '../stream/flow';
import type { Sink } from '../stream/sink';
import { HoldingSink } from './holding-sink';

/** Passes values on, and queues those that find its consumer paused. The end waits behind them. */
export class RelaySink<T> extends HoldingSink<T> {
  /** @internal */
  private backlog: Queue<T> | undefined = undefined;

  /** @param name - the operator, for the error when too many values wait */
  constructor(
    private readonly name: string,
    downstream: Sink<T>,
    flow: Flow = downstream.flow.branch(),
  ) {
    super(downstream, flow);
  }

  /** How many values wait. */
  get size(): number {
    return this.due;
  }

  next(value: T): void {
    if (this.due === 0 && this.output.open) this.downstream.next(value);
    else this.enqueue(value);
  }

  /**
   * Passes on a value whose source ignores the pause, after the results that came before it. Whoever holds the
   * pause decides what becomes of such values, so they are not queued here.
   */
  overrun(value: T): void {
    flushResults(this.output);
    if (this.due === 0) this.emit(value);
    else this.enqueue(value);
  }

  protected enqueue(value: T): void {
    this.markDue();
    (this.backlog ??= this.createQueue()).push(value);
    this.advance();
  }

  protected take(): T {
    return this.backlog!.shift();
  }

  /** @internal */
  private createQueue(): Queue<T> {
    if (import.meta.dropIn) return new Queue();
    const overflow = (error: unknown): void => {
      this.due = 0;
      this.fail(error);
    };
    return new Backlog(this.name, this.flow, overflow, Infinity);
  }
}
