import { config, type ObservableInput, type OperatorFunction } from '@millrace/core';
import { Backlog, checkFunction, operator, overflowError, type Sink } from '@millrace/core/kit';
import { ConcurrentSink } from './concurrent-sink';
import { type FlattenSink, NESTED_LEVELS, type Projection } from './flatten';
import type { Limits } from './limits';

export function merging<T, R>(
  name: string,
  project: Projection<T, ObservableInput<R>>,
  limits: Limits,
): OperatorFunction<T, R> {
  checkFunction(name, 'project', project);
  return operator((downstream) => mergeSink(name, downstream, project, limits));
}

export function mergeSink<T, R>(
  name: string,
  downstream: Sink<R>,
  project: Projection<T, ObservableInput<R>>,
  limits: Limits,
): FlattenSink<T, R> {
  return limits.concurrency === Infinity
    ? new UnlimitedSink(name, downstream, project, limits, false)
    : new LimitedSink(name, downstream, project, limits);
}

/** Starts every inner at once. It has no queue, so the consumer's pauses go straight to the source. */
class UnlimitedSink<T, R> extends ConcurrentSink<T, R> {
  next(value: T): void {
    // Inners that wait for the consumer are a queue in all but name.
    if (!import.meta.dropIn && this.output.paused && this.active >= config.queueLimit)
      this.fail(overflowError(this.name, this.active, 'inners'));
    else this.run(value, this.open());
  }
}

/** Runs up to `concurrency` inners at a time. Further outer values wait in a backlog that paces the source. */
export class LimitedSink<T, R> extends ConcurrentSink<T, R> {
  private readonly backlog: Backlog<T>;
  private depth = 0;

  constructor(name: string, downstream: Sink<R>, project: Projection<T, ObservableInput<R>>, limits: Limits) {
    super(name, downstream, project, limits);
    this.backlog = new Backlog(name, this.flow, (error) => this.fail(error), limits.highWaterMark);
  }

  next(value: T): void {
    if (this.backlog.size === 0 && this.hasRoom()) this.run(value, this.open());
    else this.enqueue(value);
    this.advance();
  }

  private enqueue(value: T): void {
    this.backlog.push(value);
    // At once, even from inside `advance`: a window or group keeps its values only for those who waited before it.
    if (this.output.paused) this.advanceOnResume();
  }

  protected override advance(): void {
    // Synchronous inners complete inside this loop. Past a few levels, returning to it keeps the stack flat.
    if (this.backlog.size > 0 && this.depth < NESTED_LEVELS) {
      this.depth++;
      while (this.backlog.size > 0 && this.hasRoom()) this.run(this.backlog.shift(), this.open());
      this.depth--;
    }
    super.advance();
    if (this.depth > 0) return;
    if (this.output.paused) this.advanceOnResume();
    this.backlog.regulate(!this.hasRoom());
  }

  protected override isIdle(): boolean {
    return this.active === 0 && this.backlog.size === 0;
  }

  /** Whether another inner may start now. */
  protected hasRoom(): boolean {
    return this.active < this.concurrency && this.output.open && this.failing === false;
  }
}
