import type { Observable, OperatorFunction, ValueFromArray } from '@millrace/core';
import { Backlog, ForwardingSink, operator, type Sink } from '@millrace/core/kit';
import { checkNoScheduler } from './inputs';

/**
 * Emits `values`, and then the source's. If the consumer pauses among them, the source is subscribed all the
 * same, and what a hot one sends meanwhile waits its turn.
 *
 * @example
 * ```ts
 * of(1, 2).pipe(startWith(0)); // 0 1 2
 * ```
 */
export function startWith<T>(value: null): OperatorFunction<T, T | null>;
/** Emits `undefined`, and then the source's values. */
export function startWith<T>(value: undefined): OperatorFunction<T, T | undefined>;
/** Emits `values`, and then the source's. */
export function startWith<T, A extends readonly unknown[] = T[]>(
  ...values: A
): OperatorFunction<T, T | ValueFromArray<A>>;
export function startWith(...values: unknown[]): OperatorFunction<unknown, unknown> {
  checkNoScheduler('startWith', values);
  return operator((downstream) => new PrefixSink(downstream, values));
}

class PrefixSink<T> extends ForwardingSink<T> {
  /** What is still to be emitted, while a pause keeps this behind its source. */
  private backlog: Backlog<T> | undefined = undefined;
  private subscribing = false;
  /** The source's completion or error, while it has to wait. */
  private ending: (() => void) | undefined = undefined;

  constructor(
    downstream: Sink<T>,
    private readonly values: readonly T[],
  ) {
    super(downstream, downstream.flow.branch());
  }

  override start(source: Observable<T>): void {
    const { values, output } = this;
    let index = 0;
    while (index < values.length && output.open) this.downstream.next(values[index++]);
    if (output.closed) return;
    if (index < values.length) this.fallBehind(values.slice(index));
    if (this.flow.closed) return;
    // As in RxJS, what the consumer started for those values is torn down before the source.
    output.remove(this.flow);
    output.add(this.flow);
    this.subscribing = true;
    source.attach(this);
    this.subscribing = false;
    this.endIfDue();
  }

  next(value: T): void {
    if (this.backlog) this.backlog.push(value);
    else this.downstream.next(value);
  }

  override error(error: unknown): void {
    if (this.backlog) this.end(() => this.fail(error));
    else this.fail(error);
  }

  override complete(): void {
    this.end(() => this.finish());
  }

  private fallBehind(rest: readonly T[]): void {
    // The source is on a branch, so it is paused already and needs no high-water mark.
    const backlog = (this.backlog = new Backlog<T>(
      'startWith',
      this.flow,
      (error) => this.fail(error),
      Infinity,
    ));
    for (const value of rest) backlog.push(value);
    const catchUp = (): void => {
      while (backlog.size > 0 && this.output.open) this.downstream.next(backlog.shift());
      if (backlog.size > 0) return this.output.whenResumed(catchUp);
      this.backlog = undefined;
      this.endIfDue();
    };
    catchUp();
  }

  // As after `concat`, the source is torn down before the consumer hears of the end.
  private end(ending: () => void): void {
    this.ending = ending;
    this.flow.unsubscribe();
    this.endIfDue();
  }

  private endIfDue(): void {
    if (!this.backlog && !this.subscribing) this.ending?.();
  }
}
