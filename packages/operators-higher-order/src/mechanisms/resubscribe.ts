import type { Observable } from '@millrace/core';
import { type Flow, ForwardingSink, Queue, type Sink } from '@millrace/core/kit';

type Step<S> = (sink: S) => void;

/**
 * The mechanism of the operators that outlive their source and subscribe again. Each attempt has a branch of
 * its own, and calls `next`, `error` and `complete` here.
 */
export abstract class ResubscribeSink<T> extends ForwardingSink<T> {
  /** Whether an attempt is running, or waits only for the consumer. */
  protected running = false;
  private source!: Observable<T>;
  private attempt: Attempt<T> | undefined = undefined;
  /** Whether the last attempt emitted and ended before `attach` returned. */
  private instant = false;
  /** Made when a step first has to wait for another. */
  private steps: Queue<Step<this>> | undefined = undefined;
  private stepping = false;

  constructor(
    protected readonly name: string,
    downstream: Sink<T>,
  ) {
    super(downstream, downstream.flow);
  }

  override start(source: Observable<T>): void {
    this.source = source;
    this.resubscribe();
  }

  next(value: T): void {
    if (!this.output.closed) this.downstream.next(value);
  }

  /**
   * Runs `step` now, or when the step under way has returned. A synchronous source ends inside the step that
   * subscribed to it, so this keeps the stack flat, and lets its teardown run first.
   */
  protected proceed(step: Step<this>): void {
    if (this.stepping || this.steps?.size) (this.steps ??= new Queue()).push(step);
    if (this.stepping) return;
    this.stepping = true;
    try {
      if (!this.steps?.size && (import.meta.dropIn || !this.output.closed)) step(this);
      while (this.steps?.size && (import.meta.dropIn || !this.output.closed)) this.steps.shift()(this);
    } finally {
      this.stepping = false;
    }
  }

  /** Whether it would outlive an error of the next attempt. */
  protected recovers(): boolean {
    return false;
  }

  /** Tears down the latest attempt. */
  protected release(): void {
    this.attempt?.flow.unsubscribe();
  }

  /** Starts another attempt. */
  protected resubscribe(): void {
    this.proceed(subscribe);
  }

  /** Starts another attempt, after tearing down the latest. */
  protected restart(): void {
    // An attempt that is still being subscribed to closes itself before the next step.
    if (!this.stepping) this.release();
    this.resubscribe();
  }

  /** Only `resubscribe` may cause this. */
  subscribe(): void {
    this.running = true;
    // Going round would flood a paused consumer. Any other source may be hot, so it is subscribed at once.
    if (this.instant && this.output.paused) return this.output.whenResumed(() => this.resubscribe());
    const attempt = (this.attempt = new Attempt(this, this.output.branch()));
    attempt.flow.recovers ||= this.recovers();
    this.source.attach(attempt);
    this.instant = attempt.emitted && attempt.flow.closed;
  }
}

/** Not a closure, which would cost each attempt an allocation. */
function subscribe(sink: { subscribe(): void }): void {
  sink.subscribe();
}

class Attempt<T> implements Sink<T> {
  emitted = false;

  constructor(
    private readonly owner: Sink<T>,
    readonly flow: Flow,
  ) {}

  next(value: T): void {
    this.emitted = true;
    this.owner.next(value);
  }

  error(error: unknown): void {
    this.owner.error(error);
    this.flow.unsubscribe();
  }

  complete(): void {
    this.owner.complete();
    this.flow.unsubscribe();
  }
}
