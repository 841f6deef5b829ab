import type { ObservableInput } from '@millrace/core';
import type { Sink } from '@millrace/core/kit';
import { FlattenSink, type InnerSink, type Projection } from './flatten';

/** Runs the inner of the newest value only. It is lossy, so its source is on a fork and never paused. */
export class SwitchSink<T, R> extends FlattenSink<T, R> {
  private current: InnerSink<R> | undefined = undefined;

  constructor(downstream: Sink<R>, project: Projection<T, ObservableInput<R>>) {
    super(downstream, downstream.flow.fork(), project);
  }

  next(value: T): void {
    const previous = this.current;
    // Take the place first: the teardown below may push a newer value, which must cancel this one.
    const inner = (this.current = this.open());
    if (previous && !previous.ended) {
      this.active--;
      try {
        previous.close();
      } catch (error) {
        return this.fail(error);
      }
    }
    if (!inner.closed) this.run(value, inner);
  }

  // Unlike the merging operators, RxJS's switch completes before it tears down the last inner.
  override innerComplete(inner: InnerSink<R>): void {
    this.active--;
    this.advance();
    inner.close();
  }
}
