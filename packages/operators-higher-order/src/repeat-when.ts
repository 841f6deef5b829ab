import type { MonoTypeOperatorFunction, Observable, ObservableInput } from '@millrace/core';
import { checkFunction, operator } from '@millrace/core/kit';
import { WhenSink } from './mechanisms/when-sink';

/**
 * Tells `notifier` of each completion of the source, and subscribes again each time the stream that it returns
 * emits. It completes when both have. `repeat({ delay })` is simpler for most uses.
 *
 * @example
 * ```ts
 * of('poll').pipe(repeatWhen(() => interval(10).pipe(take(2)))); // poll poll poll
 * ```
 */
export function repeatWhen<T>(
  notifier: (completions: Observable<void>) => ObservableInput<unknown>,
): MonoTypeOperatorFunction<T> {
  checkFunction('repeatWhen', 'notifier', notifier);
  return operator((downstream) => new RepeatWhenSink('repeatWhen', downstream, notifier));
}

class RepeatWhenSink<T> extends WhenSink<T, void> {
  private notifierDone = false;

  override complete(): void {
    this.running = false;
    if (this.notifierDone) this.finish();
    else this.notify();
  }

  protected notifierComplete(): void {
    this.notifierDone = true;
    if (!this.running) this.finish();
  }
}
