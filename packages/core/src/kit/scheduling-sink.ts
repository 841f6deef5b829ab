import { Backlog } from '../stream/backlog';
import type { Sink } from '../stream/sink';
import type { SchedulerLike } from '../time/types';
import { HoldingSink } from './holding-sink';

/** The options of `observeOn`. */
export interface ObserveOnOptions {
  /** How many milliseconds each event waits. The default is 0. */
  delay?: number | undefined;
  /** Whether an error waits behind the values before it, which is the default. If not, they are discarded. */
  delayError?: boolean | undefined;
  /** How many values may wait before the source is paused. It resumes at half. The default is `config.highWaterMark`. */
  bufferSize?: number | undefined;
}

/** What a scheduler may offer that runs a task before `schedule` returns. */
interface Eager {
  /** Runs `work` as a task if its turn is now, and returns whether it did. That saves making what could cancel it. */
  runAtOnce?(work: () => void): boolean;
}

/** Delivers each event in a task of its own on a scheduler. It serves `observeOn`, and `from` with a scheduler. */
export class SchedulingSink<T> extends HoldingSink<T> {
  /** The values in order. Those that have had their turn stay only while the consumer is paused. */
  private readonly backlog: Backlog<T>;

  /** @param name - the operator, for the error when too many values wait */
  constructor(
    downstream: Sink<T>,
    private readonly scheduler: SchedulerLike,
    private readonly options: ObserveOnOptions = {},
    name = 'observeOn',
  ) {
    super(downstream, downstream.flow.fork(options.delayError === false ? 'discards' : 'keeps'));
    this.backlog = new Backlog(name, this.flow, (error) => this.fail(error), options.bufferSize);
  }

  next(value: T): void {
    const { delay } = this.options;
    this.backlog.push(value);
    if (delay || this.output.closed || !(this.scheduler as Eager).runAtOnce?.(this.admit))
      this.later(this.admit, delay);
  }

  override error(error: unknown): void {
    const overtakes = this.options.delayError === false;
    if (overtakes) this.backlog.clear();
    this.later(() => super.error(error), overtakes ? 0 : this.options.delay);
    this.flow.unsubscribe();
  }

  override complete(): void {
    this.later(() => super.complete(), this.options.delay);
    this.flow.unsubscribe();
  }

  protected take(): T {
    return this.backlog.shift();
  }

  protected override step(): boolean {
    return this.backlog.size > 0 && super.step();
  }

  protected override isEmpty(): boolean {
    return this.backlog.size === 0;
  }

  protected override regulate(): void {
    if (this.output.open) this.backlog.regulate(false);
  }

  // The consumer may resume from anywhere, so what was held back takes another turn on the scheduler.
  protected override resumed(): void {
    this.later(() => this.advance());
  }

  protected override offered(): void {
    if (this.output.paused) this.advance();
  }

  private readonly admit = (): void => {
    this.markDue();
    this.advance();
  };

  private later(turn: () => void, delay = 0): void {
    if (this.output.closed) return;
    this.output.add(
      this.scheduler.schedule(function () {
        turn();
        // RxJS's schedulers leave a finished task open, which would keep it in the flow.
        this.unsubscribe();
      }, delay),
    );
  }
}
