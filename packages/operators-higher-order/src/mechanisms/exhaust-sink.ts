import type { ObservableInput } from '@millrace/core';
import type { Sink } from '@millrace/core/kit';
import type { InnerSink, Projection } from './flatten';
import { LoneInnerSink } from './lone-inner-sink';

/** Ignores values while an inner runs, or with `trailing` all but the newest. */
export class ExhaustSink<T, R> extends LoneInnerSink<T, R> {
  private hasNewest = false;
  private newest: T | undefined = undefined;
  private advancing = false;

  constructor(
    name: string,
    downstream: Sink<R>,
    project: Projection<T, ObservableInput<R>>,
    private readonly trailing: boolean,
  ) {
    super(name, downstream, project);
  }

  next(value: T): void {
    if (this.active > 0) this.catchUp();
    if (this.flow.closed) return;
    if (this.isIdle()) return this.run(value, this.open());
    if (!this.trailing) return;
    this.hasNewest = true;
    this.newest = value;
  }

  // Unlike the merging operators, RxJS's exhaust is free, and completes, before it tears down the inner.
  override innerComplete(inner: InnerSink<R>): void {
    this.active--;
    super.advance();
    inner.close();
    if (this.hasNewest) this.advance();
  }

  protected override advance(): void {
    // A synchronous inner whose subscriber feeds a value back returns to this loop, so the stack stays flat.
    if (!this.advancing) {
      this.advancing = true;
      while (this.hasNewest && this.active === 0 && !this.output.closed) {
        const value = this.newest as T;
        this.hasNewest = false;
        this.newest = undefined;
        this.run(value, this.open());
      }
      this.advancing = false;
    }
    super.advance();
  }

  protected override isIdle(): boolean {
    return this.active === 0 && !this.hasNewest;
  }
}
