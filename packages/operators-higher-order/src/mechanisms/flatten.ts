import type { ObservableInput } from '@millrace/core';
import {
  admitOverrun,
  attachInput,
  failInTurn,
  type Flow,
  ForwardingSink,
  isScalar,
  type Sink,
  Wakeup,
} from '@millrace/core/kit';

/** The third argument of a projection. */
export interface ProjectionContext {
  /** Aborts when this inner is cancelled, not when it ends by itself. It is created only if it is read. */
  readonly signal: AbortSignal;
}

/** Turns an outer value into an inner stream. */
export type Projection<T, O> = (value: T, index: number, context: ProjectionContext) => O;

/** Turns the last value emitted and a new source value into an inner stream. */
export type InnerAccumulator<T, R, O> = (total: R, value: T, index: number, context: ProjectionContext) => O;

/** Rejects RxJS's deprecated second callback, which would otherwise be ignored or taken for options. */
export function checkNoSelector(name: string, argument: unknown): void {
  if (typeof argument === 'function')
    throw new TypeError(`${name}: a result selector is not supported. Use map() on the inner stream.`);
}

/** This many inners may run inside the one that caused them, so short chains tear down in RxJS's order. */
export const NESTED_LEVELS = import.meta.dropIn ? 64 : 8;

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
  /** The flow whose pauses the inners obey. */
  pacer = this.output;
  private wakeup: Wakeup | undefined = undefined;
  private index = 0;

  constructor(
    protected readonly name: string,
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
    if (this.output.open) this.downstream.next(value);
    else if (admitOverrun(this.output, this.failing)) this.emit(value);
  }

  innerEach(values: ArrayLike<R>, start: number, flow: Flow): number {
    return this.downstream.nextEach?.(values, start, flow) ?? start;
  }

  innerError(error: unknown, inner: InnerSink<R>): void {
    if (this.active === 1) return this.fail(error);
    this.failing = true;
    this.failInTurn(error);
    inner.close();
  }

  innerComplete(inner: InnerSink<R>): void {
    inner.close();
    this.active--;
    this.advance();
  }

  /** Called when an inner or the source has completed. */
  protected advance(): void {
    if (this.sourceDone === true && this.isIdle()) this.finish();
  }

  /** Calls `advance` when the paused consumer resumes. */
  protected advanceOnResume(): void {
    (this.wakeup ??= new Wakeup(this.output, () => this.advance())).request();
  }

  /** Whether nothing is running or waiting. */
  protected isIdle(): boolean {
    return this.active === 0;
  }

  /** Makes the sink for an inner. */
  protected open(): InnerSink<R> {
    this.active++;
    return new InnerSink(this, this.output);
  }

  /** Projects `value` and feeds the result to `inner`. */
  protected run(value: T, inner: InnerSink<R>): void {
    const { project } = this;
    let input: ObservableInput<R>;
    try {
      input = import.meta.dropIn
        ? (project as (value: T, index: number) => typeof input)(value, this.index++)
        : project(value, this.index++, inner);
    } catch (error) {
      if (!inner.closed) inner.error(error);
      return;
    }
    // `of(x)` is over before anything could cancel it. Not subscribing to it saves making its flow.
    if (!isScalar<R>(input) || !this.pacer.open) return attachInput(input, inner, this.name);
    if (inner.closed) return;
    inner.next(input.scalar);
    if (!inner.closed) inner.complete();
  }

  private failInTurn(error: unknown): void {
    failInTurn(this.pacer, () => this.fail(error));
    this.flow.unsubscribe();
  }
}

/** It is its projection's context too, which saves an object for each inner. */
export class InnerSink<R> implements Sink<R>, ProjectionContext {
  /** Whether the inner ended by itself. If its flow closes without that, it was cancelled. */
  ended = false;
  private dropped = false;
  declare private controller?: AbortController;

  /** Unless it is given a flow of its own, it makes one that closes with `output` when one is first needed. */
  constructor(
    private readonly outer: FlattenSink<never, R>,
    private readonly output: Flow,
    private own?: Flow,
  ) {}

  get flow(): Flow {
    if (this.own === undefined) {
      this.own = this.output.branch(this.outer.pacer);
      if (this.dropped) this.own.unsubscribe();
    }
    return this.own;
  }

  get closed(): boolean {
    return this.dropped === true || (this.own ?? this.output).closed;
  }

  get signal(): AbortSignal {
    if (!import.meta.dropIn && !this.controller) {
      const controller = (this.controller = new AbortController());
      this.flow.add(() => {
        if (!this.ended) controller.abort();
      });
    }
    return this.controller!.signal;
  }

  close(): void {
    this.dropped = true;
    this.own?.unsubscribe();
  }

  next(value: R): void {
    this.outer.innerNext(value, this);
  }

  nextEach(values: ArrayLike<R>, start: number, flow: Flow): number {
    return this.outer.innerEach(values, start, flow);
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
