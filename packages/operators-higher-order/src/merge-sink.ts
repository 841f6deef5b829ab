import { config, type ObservableInput, type OperatorFunction, type QueueOptions } from '@millrace/core';
import {
  argumentError,
  Backlog,
  checkFunction,
  operator,
  overflowError,
  readHighWaterMark,
  readNumber,
  type Sink,
} from '@millrace/core/kit';
import { FlattenSink, NESTED_LEVELS, type Projection } from './flatten';

/** The options of an operator that runs inner streams side by side. */
export interface ConcurrencyOptions extends QueueOptions {
  /** How many inners may run at a time. The default is no limit. */
  concurrency?: number | undefined;
}

/** Options that have been checked. */
export interface Limits {
  readonly concurrency: number;
  readonly highWaterMark: number | undefined;
}

/** Reads an argument that is a concurrency or {@link ConcurrencyOptions}. */
export function readConcurrency(name: string, options: number | ConcurrencyOptions | null = {}): Limits {
  const { concurrency = Infinity, highWaterMark }: ConcurrencyOptions =
    options && typeof options === 'object' ? options : { concurrency: options as number };
  return {
    concurrency: readNumber(name, 'concurrency', concurrency, 1),
    highWaterMark: readHighWaterMark(name, highWaterMark),
  };
}

/** Reads the options of an operator whose inners take turns. */
export function readTurns(name: string, options: QueueOptions = {}): Limits {
  if (typeof options !== 'object') throw argumentError(name, 'options', 'an object', options);
  return readConcurrency(name, { ...options, concurrency: 1 });
}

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
    ? new UnlimitedSink(name, downstream, project)
    : new LimitedSink(name, downstream, project, limits);
}

/** Starts every inner at once. It has no queue, so the consumer's pauses go straight to the source. */
class UnlimitedSink<T, R> extends FlattenSink<T, R> {
  constructor(
    private readonly name: string,
    downstream: Sink<R>,
    project: Projection<T, ObservableInput<R>>,
  ) {
    super(downstream, downstream.flow.branch(), project);
  }

  next(value: T): void {
    // Inners that wait for the consumer are a queue in all but name.
    if (this.output.paused && this.active >= config.queueLimit)
      this.fail(overflowError(this.name, this.active, 'inners'));
    else this.run(value, this.open());
  }
}

/** Runs up to `concurrency` inners at a time. Further outer values wait in a backlog that paces the source. */
export class LimitedSink<T, R> extends FlattenSink<T, R> {
  private readonly backlog: Backlog<T>;
  private readonly concurrency: number;
  private depth = 0;

  constructor(
    name: string,
    downstream: Sink<R>,
    project: Projection<T, ObservableInput<R>>,
    { concurrency, highWaterMark }: Limits,
  ) {
    super(downstream, downstream.flow.fork('discards'), project);
    this.concurrency = concurrency;
    this.backlog = new Backlog(name, this.flow, (error) => this.fail(error), highWaterMark);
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
    return this.active < this.concurrency && this.output.open && !this.failing;
  }
}
