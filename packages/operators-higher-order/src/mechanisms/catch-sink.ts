import type { MonoTypeOperatorFunction, Observable, ObservableInput } from '@millrace/core';
import { attachInput, operator, type Sink } from '@millrace/core/kit';
import { ResubscribeSink } from './resubscribe';

type Handler<T> = (error: unknown, caught: Observable<T>) => ObservableInput<T>;

export function catching<T>(handler: Handler<T>): MonoTypeOperatorFunction<T> {
  return operator<T, T>(function (downstream) {
    return new CatchSink(downstream, handler, this);
  });
}

class CatchSink<T> extends ResubscribeSink<T> {
  constructor(
    downstream: Sink<T>,
    private readonly handler: Handler<T>,
    private readonly caught: Observable<T>,
  ) {
    super('catchError', downstream);
  }

  protected override recovers(): boolean {
    return true;
  }

  override error(error: unknown): void {
    const { handler, caught } = this;
    let fallback: ObservableInput<T>;
    try {
      fallback = handler(error, caught);
    } catch (thrown) {
      return this.fail(thrown);
    }
    // Subscribing to `caught` would do the same, one level deeper each time.
    if (fallback === caught) return this.restart();
    this.release();
    this.proceed(() => attachInput(fallback, this.detach(), this.name));
  }
}
