import type { InnerSink } from './flatten';
import { LoneInnerSink } from './lone-inner-sink';

/** Runs the inner of the newest value only. */
export class SwitchSink<T, R> extends LoneInnerSink<T, R> {
  next(value: T): void {
    if (this.active > 0) {
      this.catchUp();
      if (this.flow.closed) return;
    }
    const previous = this.current;
    // Take the place first: the teardown below may push a newer value, which must cancel this one.
    const inner = this.open();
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
