import type { Observable, ObservableInput } from '@millrace/core';
import { listen, type Sink } from '@millrace/core/kit';
import { FlattenSink, type Projection } from './flatten';
import { type Limits, readSlots } from './limits';

/** A flattening operator that takes {@link Limits}: it follows their concurrency, and delays an error if asked. */
export abstract class ConcurrentSink<T, R> extends FlattenSink<T, R> {
  /** How many inners may run now. */
  protected concurrency: number;
  private delayed: { error: unknown } | undefined = undefined;

  /** @param queues - whether it paces its source. If not, the consumer's pauses go straight there. */
  constructor(
    name: string,
    downstream: Sink<R>,
    project: Projection<T, ObservableInput<R>>,
    protected readonly limits: Limits,
    queues = true,
  ) {
    const { concurrency, delayError } = limits;
    const output = downstream.flow;
    super(
      name,
      downstream,
      queues ? output.fork(delayError ? 'keeps' : 'discards') : output.branch(),
      project,
    );
    this.concurrency = import.meta.dropIn || typeof concurrency === 'number' ? (concurrency as number) : 0;
    if (delayError) this.flow.recovers = true;
  }

  override start(source: Observable<T>): void {
    const { concurrency } = this.limits;
    if (!import.meta.dropIn && typeof concurrency !== 'number')
      listen(concurrency, this.output.fork(), {
        next: (slots) => this.resize(slots),
        error: (error) => this.fail(error),
      });
    if (import.meta.dropIn || !this.flow.closed) source.attach(this);
  }

  override error(error: unknown): void {
    if (!this.limits.delayError) return super.error(error);
    this.delayed = { error };
    this.complete();
  }

  protected override finish(): void {
    if (this.delayed) this.fail(this.delayed.error);
    else super.finish();
  }

  private resize(slots: unknown): void {
    try {
      this.concurrency = readSlots(this.name, slots);
    } catch (error) {
      return this.fail(error);
    }
    this.advance();
  }
}
