import { Backlog } from '../stream/backlog';
import type { Flow } from '../stream/flow';
import type { Sink } from '../stream/sink';
import { ForwardingSink } from './forwarding-sink';

/**
 * Carries a pause across a subject. Attach the result to the subject in place of `consumer`: whenever a value
 * finds or leaves the consumer paused, `source` (a forked flow) is paused until the consumer has caught up or
 * left. Values that come meanwhile wait, and so does the end.
 *
 * @param name - the operator, for the error when too many values wait
 */
export function relayPauses<T>(name: string, consumer: Sink<T>, source: Flow): Sink<T> {
  return new RelaySink(name, consumer, source);
}

// It looks at the consumer only when a value comes. Thousands of groups may share one pace, and telling each of
// them about every pause would cost that many steps a value.
class RelaySink<T> extends ForwardingSink<T> {
  private backlog: Backlog<T> | undefined = undefined;
  private ending: (() => void) | undefined = undefined;
  private holding = false;

  constructor(
    private readonly name: string,
    downstream: Sink<T>,
    private readonly source: Flow,
  ) {
    super(downstream, downstream.flow.branch());
  }

  next(value: T): void {
    if (this.backlog?.size || this.output.paused) this.enqueue(value);
    else this.emit(value);
    if (this.output.paused && !this.holding) this.hold();
  }

  override error(error: unknown): void {
    this.end(() => this.fail(error));
  }

  override complete(): void {
    this.end(() => this.finish());
  }

  private enqueue(value: T): void {
    (this.backlog ??= new Backlog(this.name, this.source, (error) => this.fail(error), Infinity)).push(value);
  }

  private end(ending: () => void): void {
    if (this.backlog?.size) this.ending = ending;
    else ending();
    this.flow.unsubscribe();
  }

  private hold(): void {
    const { output } = this;
    const wait = output.branch();
    const catchUp = (): void => {
      while (this.backlog?.size && output.open) this.downstream.next(this.backlog.shift());
      if (!this.backlog?.size) this.ending?.();
      if (output.paused) wait.whenResumed(catchUp);
      else wait.unsubscribe();
    };
    this.holding = true;
    this.source.pause();
    wait.add(() => {
      this.holding = false;
      this.source.resume();
    });
    wait.whenResumed(catchUp);
  }
}
