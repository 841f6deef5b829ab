import { config, type ObservableInput } from '@millrace/core';
import { flushBeforeCancel, RelaySink, type Sink, takesResults } from '@millrace/core/kit';
import { FlattenSink, InnerSink, type Projection } from './flatten';

/** An inner may get this many values ahead of the consumer, unless `config.highWaterMark` is higher. */
const SHORT_INNER = 128;

/**
 * The mechanism of `switchMap` and `exhaustMap`, whose results depend on when an inner ends. A pause must not
 * make a short inner end late, so its values go into a queue here, which outlasts it and paces the source.
 */
export abstract class LoneInnerSink<T, R> extends FlattenSink<T, R> {
  protected current: InnerSink<R> | undefined = undefined;
  /** It takes the consumer's place from the first value that has to wait. */
  private queue: RelaySink<R> | undefined = undefined;
  /** How many more values the running inner may send before it is paused. */
  private allowance = 0;
  private readonly limit = import.meta.dropIn ? SHORT_INNER : Math.max(SHORT_INNER, config.highWaterMark);

  constructor(name: string, downstream: Sink<R>, project: Projection<T, ObservableInput<R>>) {
    super(name, downstream, downstream.flow.fork('relays'), project);
    this.pacer = this.output.fork('relays');
  }

  override innerNext(value: R): void {
    this.allowance--;
    if (this.queue === undefined && this.output.open) this.downstream.next(value);
    else this.hold(value);
    if (this.allowance < 0 && this.output.paused) this.ensureQueue().holdBack(this.pacer);
  }

  /** Each value is counted, so each goes through `innerNext`. */
  override innerEach(_values: ArrayLike<R>, start: number): number {
    return start;
  }

  /** Call it before cancelling the inner, or ignoring a value for its sake: it may have finished but for a pause. */
  protected catchUp(): void {
    flushBeforeCancel(this.pacer);
  }

  protected override open(): InnerSink<R> {
    this.allowance = this.limit;
    if (this.queue !== undefined) this.paceNextInner(this.queue);
    this.active++;
    return (this.current = new InnerSink(this, this.output));
  }

  // The error may have to wait in the queue, and nothing must run on meanwhile.
  protected override fail(error: unknown): void {
    super.fail(error);
    if (!this.queue) return;
    this.flow.unsubscribe();
    this.current?.close();
  }

  /** Short inners always run, as far as `config.queueLimit`. Long ones in a row would only pile up their beginnings. */
  private paceNextInner(queue: RelaySink<R>): void {
    if (!this.pacer.paused) return;
    // A source that can wait may overshoot a little, when it reaches here by several branches.
    if (queue.isHoldingBack(this.flow) && queue.size >= 2 * this.limit) {
      this.allowance = 0;
    } else {
      this.pacer.unsubscribe();
      this.pacer = this.output.fork('relays');
    }
  }

  private hold(value: R): void {
    const queue = this.ensureQueue();
    // The end may be waiting in the queue, or have passed it.
    if (queue.flow.closed) return;
    if (takesResults(this.pacer)) queue.next(value);
    else queue.overrun(value);
    if (queue.size >= this.limit) queue.holdBack(this.flow);
  }

  private ensureQueue(): RelaySink<R> {
    return (this.queue ??= this.downstream = new RelaySink(this.name, this.downstream));
  }
}
