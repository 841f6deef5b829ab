import { attachInput, type Flow, ForwardingSink, type ObservableInput, type Sink } from '@millrace/core';

/** The third argument of a projection. */
export interface ProjectionContext {
  /** Aborts when this inner is cancelled, not when it ends by itself. It is created only if it is read. */
  readonly signal: AbortSignal;
}

/** Turns an outer value into an inner stream. */
export type Projection<T, O> = (value: T, index: number, context: ProjectionContext) => O;

/**
 * The mechanism of the flattening operators: it runs inner streams, passes their values on, and completes
 * after the last. A subclass decides which outer values start an inner, and when.
 */
export abstract class FlattenSink<T, R> extends ForwardingSink<T, R> {
  /** How many inners are running. */
  protected active = 0;
  protected sourceDone = false;
  /** Whether an inner's error is waiting for its turn. No more inners may start. */
  protected failing = false;
  private awaitingResume = false;
  private index = 0;

  constructor(
    downstream: Sink<R>,
    flow: Flow,
    private readonly project: Projection<T, ObservableInput<R>>,
  ) {
    super(downstream, flow);
  }

  override error(error: unknown): void {
    if (this.isIdle()) this.fail(error);
    else this.failInTurn(error);
  }

  override complete(): void {
    this.sourceDone = true;
    this.advance();
    this.flow.unsubscribe();
  }

  innerNext(value: R, _inner: InnerSink<R>): void {
    if (!this.output.closed) this.downstream.next(value);
  }

  innerError(error: unknown, inner: InnerSink<R>): void {
    if (this.active === 1) return this.fail(error);
    this.failing = true;
    this.failInTurn(error);
    inner.flow.unsubscribe();
  }

  innerComplete(inner: InnerSink<R>): void {
    inner.flow.unsubscribe();
    this.active--;
    this.advance();
  }

  /** Called when an inner or the source has completed. */
  protected advance(): void {
    if (this.sourceDone && this.isIdle()) this.finish();
  }

  /** Calls `advance` when the paused consumer resumes. */
  protected advanceOnResume(): void {
    if (this.awaitingResume) return;
    this.awaitingResume = true;
    this.output.whenResumed(() => {
      this.awaitingResume = false;
      this.advance();
    });
  }

  /** Whether nothing is running or waiting. */
  protected isIdle(): boolean {
    return this.active === 0;
  }

  /** Makes the sink for an inner. It is on a branch of the output, so the consumer's pauses reach the inner. */
  protected open(): InnerSink<R> {
    this.active++;
    return new InnerSink(this, this.output.branch());
  }

  /** Projects `value` and feeds the result to `inner`. */
  protected run(value: T, inner: InnerSink<R>): void {
    const { project } = this;
    let input: ObservableInput<R>;
    try {
      input = project(value, this.index++, new Context(inner));
    } catch (error) {
      if (!inner.flow.closed) inner.error(error);
      return;
    }
    attachInput(input, inner);
  }

  // An error must not overtake values that only a pause holds back, or a slow consumer would lose them.
  private failInTurn(error: unknown): void {
    this.output.whenResumed(() => this.fail(error));
    this.flow.unsubscribe();
  }
}

export class InnerSink<R> implements Sink<R> {
  /** Whether the inner ended by itself. If its flow closes without that, it was cancelled. */
  ended = false;

  constructor(
    private readonly outer: FlattenSink<never, R>,
    readonly flow: Flow,
  ) {}

  next(value: R): void {
    this.outer.innerNext(value, this);
  }

  error(error: unknown): void {
    this.ended = true;
    this.outer.innerError(error, this);
  }

  complete(): void {
    this.ended = true;
    this.outer.innerComplete(this);
  }
}

class Context implements ProjectionContext {
  private controller: AbortController | undefined = undefined;

  constructor(private readonly inner: { ended: boolean; flow: Flow }) {}

  get signal(): AbortSignal {
    if (!this.controller) {
      const controller = (this.controller = new AbortController());
      this.inner.flow.add(() => {
        if (!this.inner.ended) controller.abort();
      });
    }
    return this.controller.signal;
  }
}
