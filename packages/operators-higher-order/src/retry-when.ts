import type { MonoTypeOperatorFunction, Observable, ObservableInput, Thrown } from '@millrace/core';
import { checkFunction, operator } from '@millrace/core/kit';
import { WhenSink } from './mechanisms/when-sink';

/**
 * Hands the source's errors to `notifier`, and subscribes again each time the stream that it returns emits.
 * When that stream ends, so does the result. `retry({ delay })` is simpler for most uses.
 *
 * @example
 * ```ts
 * let calls = 0;
 * const flaky = defer(() => (++calls < 3 ? Promise.reject(new Error('busy')) : of('done')));
 * flaky.pipe(retryWhen((errors) => errors.pipe(switchMap(() => timer(10))))); // done
 * ```
 */
export function retryWhen<T>(
  notifier: (errors: Observable<Thrown>) => ObservableInput<unknown>,
): MonoTypeOperatorFunction<T> {
  checkFunction('retryWhen', 'notifier', notifier);
  return operator((downstream) => new RetryWhenSink('retryWhen', downstream, notifier));
}

class RetryWhenSink<T> extends WhenSink<T, unknown> {
  protected override recovers(): boolean {
    return true;
  }

  override error(error: unknown): void {
    this.notify(error);
  }

  protected notifierComplete(): void {
    this.finish();
  }
}
