import type { Observable, OperatorFunction, ValueFromArray } from '@millrace/core';
import { operator, RelaySink, type Sink } from '@millrace/core/kit';
import { checkNoScheduler } from './mechanisms/inputs';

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

class PrefixSink<T> extends RelaySink<T> {
  private subscribing = false;

  constructor(
    downstream: Sink<T>,
    private values: readonly T[],
  ) {
    super('startWith', downstream);
  }

  override start(source: Observable<T>): void {
    const { output, values } = this;
    // The subscription may last much longer than anyone needs them.
    this.values = [];
    for (const value of values) if (!output.closed) super.next(value);
    if (this.flow.closed) return;
    // As in RxJS, what the consumer started for those values is torn down before the source.
    output.remove(this.flow);
    output.add(this.flow);
    this.subscribing = true;
    source.attach(this);
    this.subscribing = false;
    if (this.flow.closed) this.advance();
  }

  override next(value: T): void {
    if (this.due > 0) this.enqueue(value);
    else this.downstream.next(value);
  }

  override error(error: unknown): void {
    if (this.due > 0) super.error(error);
    else this.fail(error);
  }

  // As after `concat`, the source is torn down before the consumer hears of the end.
  protected override end(ending: () => void): void {
    this.flow.unsubscribe();
    super.end(ending);
  }

  protected override isEmpty(): boolean {
    return super.isEmpty() && !this.subscribing;
  }
}
