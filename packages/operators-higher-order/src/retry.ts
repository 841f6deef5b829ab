import { identity, type MonoTypeOperatorFunction, type ObservableInput, type Thrown } from '@millrace/core';
import { operator, type Sink } from '@millrace/core/kit';
import { readRounds } from './mechanisms/rounds';
import { WaitingSink } from './mechanisms/waiting-sink';

/** The options of `retry`. */
export interface RetryConfig {
  /** How many times to try again. The default is no limit. */
  count?: number | undefined;
  /**
   * Milliseconds to wait before each retry, or a function that returns a stream to wait for. Its first value
   * starts the retry; if it completes without one, so does the result. `retryCount` starts at 1.
   */
  delay?: number | ((error: Thrown, retryCount: number) => ObservableInput<unknown>) | undefined;
  /** Whether a value from the source sets the count back to zero. The default is `false`. */
  resetOnSuccess?: boolean | undefined;
}

/**
 * Subscribes again when the source fails, up to `count` times. After that the error goes through.
 *
 * @example
 * ```ts
 * let calls = 0;
 * const flaky = defer(() => (++calls < 3 ? Promise.reject(new Error('busy')) : of('done')));
 * flaky.pipe(retry({ count: 5, delay: (_, attempt) => timer(2 ** attempt) })); // done
 * ```
 */
export function retry<T>(countOrConfig?: number | RetryConfig): MonoTypeOperatorFunction<T> {
  const { count, delay } = readRounds('retry', countOrConfig);
  const resetOnSuccess = (countOrConfig as RetryConfig | undefined)?.resetOnSuccess ?? false;
  return count <= 0
    ? identity
    : operator((downstream) => new RetrySink(downstream, count, delay, resetOnSuccess));
}

class RetrySink<T> extends WaitingSink<T> {
  private retries = 0;

  constructor(
    downstream: Sink<T>,
    private readonly count: number,
    private readonly delay: RetryConfig['delay'],
    private readonly resetOnSuccess: boolean,
  ) {
    super('retry', downstream);
  }

  override next(value: T): void {
    if (this.resetOnSuccess) this.retries = 0;
    this.emit(value);
  }

  protected override recovers(): boolean {
    return this.resetOnSuccess || this.retries < this.count;
  }

  override error(error: unknown): void {
    const { delay } = this;
    if (!(this.retries++ < this.count)) this.fail(error);
    else if (delay == null) this.restart();
    else this.restartAfter(typeof delay === 'number' ? delay : () => delay(error, this.retries));
  }
}
