import { Backlog } from '../stream/backlog';
import type { Sink } from '../stream/sink';
import type { SchedulerLike } from '../time/types';
import { ForwardingSink } from './forwarding-sink';

/** The options of `observeOn`. */
export interface ObserveOnOptions {
  /** How many milliseconds each event waits. The default is 0. */
  delay?: number | undefined;
  /** Whether an error waits behind the values before it, which is the default. If not, they are discarded. */
  delayError?: boolean | undefined;
  /** How many values may wait before the source is paused. It resumes at half. The default is 128. */
  bufferSize?: number | undefined;
}

/** Delivers each event in a task of its own on a scheduler. It serves `observeOn`, and `from` with a scheduler. */
export class SchedulingSink<T> extends ForwardingSink<T> {
  private readonly backlog: Backlog<T>;
  /** How many values have had their turn. They stay in the backlog only while the consumer is paused. */
  private due = 0;
  /** The end of the stream, once it has had its turn. */
  private end: (() => void) | undefined = undefined;
  private waiting = false;

  constructor(
    downstream: Sink<T>,
    private readonly scheduler: SchedulerLike,
    private readonly options: ObserveOnOptions = {},
  ) {
    super(downstream, downstream.flow.fork());
    this.backlog = new Backlog('observeOn', this.flow, (error) => this.fail(error), options.bufferSize);
  }

  next(value: T): void {
    this.backlog.push(value);
    this.later(this.admit, this.options.delay);
  }

  override error(error: unknown): void {
    const overtakes = this.options.delayError === false;
    if (overtakes) this.backlog.clear();
    this.endLater(() => this.fail(error), overtakes ? 0 : this.options.delay);
  }

  override complete(): void {
    this.endLater(() => this.finish(), this.options.delay);
  }

  private readonly admit = (): void => {
    this.due++;
  };

  private endLater(end: () => void, delay: number | undefined): void {
    this.later(() => (this.end = end), delay);
    this.flow.unsubscribe();
  }

  private later(turn: () => void, delay = 0): void {
    if (this.output.closed) return;
    const run = (): void => {
      turn();
      this.drain();
    };
    this.output.add(
      this.scheduler.schedule(function () {
        run();
        // RxJS's schedulers leave a finished task open, which would keep it in the flow.
        this.unsubscribe();
      }, delay),
    );
  }

  private drain(): void {
    const { backlog, output } = this;
    while (this.due && backlog.size && output.open) {
      this.due--;
      this.downstream.next(backlog.shift());
    }
    if (this.end && !backlog.size) return this.end();
    if (output.paused) this.awaitConsumer();
    else if (!output.closed) backlog.regulate(false);
  }

  /** The consumer may resume from anywhere, so what was held back takes another turn on the scheduler. */
  private awaitConsumer(): void {
    if (this.waiting) return;
    this.waiting = true;
    this.output.whenResumed(() => this.later(() => (this.waiting = false)));
  }
}
