import { config, type ObservableInput, type OperatorFunction } from '@millrace/core';
import {
  Backlog,
  checkFunction,
  Lockstep,
  operator,
  type Sink,
  takesResults,
  Wakeup,
  whenErrorCannotWait,
  whenTakingResults,
} from '@millrace/core/kit';
import type { Projection } from './flatten';
import { HeldInner } from './held-inner';
import type { Limits } from './limits';
import { LimitedSink } from './merge-sink';

export function mergingInOrder<T, R>(
  name: string,
  project: Projection<T, ObservableInput<R>>,
  limits: Limits,
): OperatorFunction<T, R> {
  checkFunction(name, 'project', project);
  return operator((downstream) => new OrderedSink(name, downstream, project, limits));
}

/**
 * Runs inners side by side and emits from them in turn. A completed inner gives up its slot at once, so a slow
 * one does not idle the rest until a high-water mark of completed inners wait behind it.
 */
class OrderedSink<T, R> extends LimitedSink<T, R> {
  private readonly overflow = (error: unknown): void => this.fail(error);
  /** The inners that have not been delivered in full, oldest first. */
  private readonly line: Backlog<HeldInner<R>>;
  private readonly lockstep = new Lockstep(this.output);
  private readonly highWaterMark: number;
  private readonly handover = new Wakeup(this.output, () => this.advance(), whenTakingResults);
  private flushing = false;

  constructor(name: string, downstream: Sink<R>, project: Projection<T, ObservableInput<R>>, limits: Limits) {
    super(name, downstream, project, limits);
    this.highWaterMark = limits.highWaterMark ?? config.highWaterMark;
    this.line = new Backlog(name, this.flow, this.overflow, Infinity);
  }

  override innerNext(value: R, inner: HeldInner<R>): void {
    const first = inner === this.line.at(0);
    if (first && inner.values.size === 0 && this.output.open) return this.downstream.next(value);
    inner.values.push(value);
    if (first) this.advance();
  }

  override innerError(error: unknown, inner: HeldInner<R>): void {
    inner.failure = { error };
    this.failing = true;
    this.advance();
    if (inner === this.line.at(0)) whenErrorCannotWait(this.output, () => this.fail(error));
    inner.flow.unsubscribe();
    this.flow.unsubscribe();
  }

  protected override open(): HeldInner<R> {
    const input = this.lockstep.join();
    const inner = new HeldInner<R>(this.name, this, input.flow, this.overflow, this.highWaterMark, input);
    this.active++;
    this.line.push(inner);
    return inner;
  }

  protected override advance(): void {
    if (this.flushing) return;
    this.flushing = true;
    while (this.line.size > 0 && this.flush(this.line.at(0))) this.line.shift();
    this.flushing = false;
    super.advance();
  }

  protected override isIdle(): boolean {
    return this.line.size === 0 && super.isIdle();
  }

  protected override hasRoom(): boolean {
    const completed = this.line.size - this.active;
    return super.hasRoom() && (completed === 0 || completed < this.highWaterMark);
  }

  /** Emits as much of the first inner as the consumer takes. Returns whether that was all of it. */
  private flush(inner: HeldInner<R>): boolean {
    const { values } = inner;
    do {
      while (values.size > 0 && takesResults(this.output)) this.downstream.next(values.shift());
      if (this.output.open || values.size > 0) values.regulate(false);
    } while (values.size > 0 && this.output.open);
    if (values.size > 0) {
      this.handover.request();
      return false;
    }
    if (inner.failure) this.fail(inner.failure.error);
    return inner.ended && !inner.failure;
  }
}
