import { noop } from '../runtime/functions';
import { whenTakingResults } from '../stream/arrivals';
import { Flow } from '../stream/flow';
import type { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';

/** What an operator emits to once it has completed. */
const NOWHERE = /* @__PURE__ */ (() => {
  const flow = new Flow();
  flow.unsubscribe();
  return { flow, next: noop, error: noop, complete: noop };
})();

/**
 * The base of an operator: it takes `T`, emits `R`, and forwards errors and completion.
 *
 * Once it has ended its output, `downstream` ignores everything, so an operator needs no flag against
 * values that its subscriber feeds back.
 */
export abstract class ForwardingSink<T, R = T> extends Object implements Sink<T> {
  /** The flow of the source. */
  readonly flow: Flow;
  /** The flow of the consumer. Timers, inner streams and notifiers hang on this one. */
  protected readonly output: Flow;
  protected downstream: Sink<R>;

  /**
   * @param flow - a `branch` or `fork` of `downstream.flow`, for an operator that outlives its source, has
   * other inputs beside it, or paces it. Without it, the operator shares its consumer's flow.
   */
  constructor(downstream: Sink<R>, flow?: Flow) {
    // All that may call other code comes before the object is made, which is why it has a superclass. The engine
    // then still knows its class, and sets the fields several times faster.
    const output = downstream.flow;
    flow ??= output.nestsStages ? output.branch() : output;
    super();
    this.downstream = downstream;
    this.output = output;
    this.flow = flow;
  }

  /** Subscribes to the source. Override it to do something before or after that. */
  start(source: Observable<T>): void {
    source.attach(this);
  }

  abstract next(value: T): void;

  error(error: unknown): void {
    this.fail(error);
  }

  complete(): void {
    this.finish();
  }

  /** Emits a value, unless the consumer has gone. */
  protected emit(value: R): void {
    if (!this.output.closed) this.downstream.next(value);
  }

  /** Ends the output with an error. */
  protected fail(error: unknown): void {
    if (!this.output.closed) this.detach().error(error);
  }

  /** Completes the output. */
  protected finish(): void {
    const { downstream } = this;
    if (this.output.closed) return;
    // Not `detach`: most stages come here, and each look-up in a method that many classes share is slow.
    this.downstream = NOWHERE;
    downstream.complete();
  }

  /** Emits a last value and completes, in answer to a value. Nothing fed back can come between the two. */
  protected finishNow(value: R): void {
    if (import.meta.dropIn) {
      // In RxJS it can.
      this.emit(value);
      this.finish();
    } else if (!this.output.closed) sendLast(this.detach(), value);
  }

  /**
   * The same, in answer to the source's completion, which may come during a pause. Then the value waits for the
   * consumer, and the source is let go, so give the source a `branch` or a `fork`.
   */
  protected finishWith(value: R): void {
    if (!this.output.paused) return this.finishNow(value);
    const downstream = this.detach();
    whenTakingResults(this.output, () => sendLast(downstream, value));
    if (this.flow !== this.output) this.flow.unsubscribe();
  }

  /** Cuts this operator off from its consumer, and returns the consumer for the last events. */
  protected detach(): Sink<R> {
    const { downstream } = this;
    this.downstream = { flow: this.output, next: noop, error: noop, complete: noop };
    return downstream;
  }
}

function sendLast<T>(sink: Sink<T>, value: T): void {
  sink.next(value);
  if (!sink.flow.closed) sink.complete();
}
