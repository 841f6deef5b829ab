import { EMPTY, type MonoTypeOperatorFunction, type ObservableInput } from '@millrace/core';
import { operator, type Sink } from '@millrace/core/kit';
import { readRounds } from './mechanisms/rounds';
import { WaitingSink } from './mechanisms/waiting-sink';

/** The options of `repeat`. */
export interface RepeatConfig {
  /** How many times to run the source in all. The default is no limit. */
  count?: number | undefined;
  /**
   * Milliseconds to wait between runs, or a function that returns a stream to wait for. Its first value starts
   * the next run; if it completes without one, so does the result. `count` is the number of runs so far.
   */
  delay?: number | ((count: number) => ObservableInput<unknown>) | undefined;
}

/**
 * Subscribes again when the source completes, until it has run `count` times.
 *
 * @example
 * ```ts
 * of('a', 'b').pipe(repeat({ count: 2, delay: 10 })); // a b a b
 * ```
 */
export function repeat<T>(countOrConfig?: number | RepeatConfig): MonoTypeOperatorFunction<T> {
  const { count, delay } = readRounds('repeat', countOrConfig);
  return count <= 0 ? () => EMPTY : operator((downstream) => new RepeatSink(downstream, count, delay));
}

class RepeatSink<T> extends WaitingSink<T> {
  private runs = 0;

  constructor(
    downstream: Sink<T>,
    private readonly count: number,
    private readonly delay: RepeatConfig['delay'],
  ) {
    super('repeat', downstream);
  }

  override complete(): void {
    const { delay } = this;
    if (!(++this.runs < this.count)) return this.finish();
    if (delay == null) return this.restart();
    this.release();
    this.proceed(() => this.restartAfter(typeof delay === 'number' ? delay : () => delay(this.runs)));
  }
}
