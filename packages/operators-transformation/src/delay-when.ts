import type { MonoTypeOperatorFunction, ObservableInput } from '@millrace/core';
import { checkFunction, listen, operator, type Sink } from '@millrace/core/kit';
import { DelayingSink } from './mechanisms/delaying';

/**
 * Emits each value when the stream that `duration` returns for it first emits, so values may overtake each
 * other. If that stream completes without emitting, the value is dropped. It pauses its source when 65,536
 * values are being delayed.
 *
 * @example
 * ```ts
 * of(30, 10, 20).pipe(delayWhen((ms) => timer(ms))); // 10 20 30
 * ```
 */
export function delayWhen<T>(
  duration: (value: T, index: number) => ObservableInput<unknown>,
): MonoTypeOperatorFunction<T>;
export function delayWhen<T>(
  duration: (value: T, index: number) => ObservableInput<unknown>,
  subscriptionDelay?: unknown,
): MonoTypeOperatorFunction<T> {
  checkFunction('delayWhen', 'duration', duration);
  if (subscriptionDelay) {
    throw new TypeError(
      'delayWhen: a subscription delay is not supported. Use delay.pipe(take(1), concatMap(() => source)).',
    );
  }
  return operator((downstream) => new DelayWhenSink(downstream, duration));
}

class DelayWhenSink<T> extends DelayingSink<T, undefined> {
  private index = 0;

  constructor(
    downstream: Sink<T>,
    private readonly duration: (value: T, index: number) => ObservableInput<unknown>,
  ) {
    super('delayWhen', downstream);
  }

  override next(value: T): void {
    const { duration } = this;
    let signal: ObservableInput<unknown>;
    if (!this.admit(undefined)) return;
    try {
      signal = duration(value, this.index++);
    } catch (error) {
      return this.error(error);
    }
    const wait = this.output.fork();
    // The consumer may make the signal fire again, or end, while it handles the value.
    let settled = false;
    const settle = (fired: boolean): void => {
      if (settled || this.failed) return;
      settled = true;
      if (fired) this.release(value);
      wait.unsubscribe();
      this.delayed.shift();
      this.advance();
    };
    listen(
      signal,
      wait,
      {
        next: () => settle(true),
        error: (error) => {
          if (!settled && !this.failed) this.error(error);
        },
        complete: () => settle(false),
      },
      'delayWhen',
    );
  }
}
