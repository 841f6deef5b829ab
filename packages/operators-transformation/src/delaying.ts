import { Backlog, ForwardingSink, Queue, type Sink } from '@millrace/core/kit';

/**
 * Holds values back, for `delay` and `delayWhen`. A value that falls due while the consumer is paused waits
 * on, and the end of the stream waits behind it.
 */
export abstract class DelayingSink<T> extends ForwardingSink<T> {
  /** The values to emit, in order. The first `due` of them have served their time. */
  protected readonly values: Queue<T>;
  protected due = 0;
  /** Whether an error has come. It cancels the values that were not yet due. */
  protected failed = false;
  private running = 0;
  private end: (() => void) | undefined = undefined;
  private awaitingResume = false;

  constructor(name: string, downstream: Sink<T>) {
    // Only the consumer's pauses reach the source. A high-water mark would make values later than was asked.
    super(downstream, downstream.flow.branch());
    this.values = new Backlog(name, this.flow, (error) => this.fail(error), Infinity);
  }

  override error(error: unknown): void {
    this.failed = true;
    this.endWith(() => this.fail(error));
  }

  override complete(): void {
    this.endWith(() => this.finish());
  }

  /** Holds completion back until the matching `endWait`. */
  protected beginWait(): void {
    this.running++;
  }

  protected endWait(): void {
    this.running--;
    this.drain();
  }

  /** Emits the values that are due, as far as the consumer takes them. */
  protected drain(): void {
    const { output } = this;
    while (this.due > 0 && output.open) {
      this.due--;
      this.downstream.next(this.values.shift());
    }
    if (this.due === 0) {
      if (this.running === 0 || this.failed) this.end?.();
    } else if (!this.awaitingResume) {
      this.awaitingResume = true;
      output.whenResumed(() => {
        this.awaitingResume = false;
        this.drain();
      });
    }
  }

  private endWith(end: () => void): void {
    this.end = end;
    this.drain();
    this.flow.unsubscribe();
  }
}
