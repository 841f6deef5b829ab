import { checkFunction, operator, type OperatorFunction } from '@millrace/core';
import { AccumulatingSink, type Accumulator } from './accumulate';

/**
 * Emits the running total after each value. Without a seed, the first value is the first total.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(scan((sum, n) => sum + n, 0)); // 1 3 6
 * ```
 */
export function scan<T, A = T>(
  accumulate: (total: A | T, value: T, index: number) => A,
): OperatorFunction<T, T | A>;
export function scan<T, A>(
  accumulate: (total: A, value: T, index: number) => A,
  seed: A,
): OperatorFunction<T, A>;
export function scan<T, A, S>(
  accumulate: (total: A | S, value: T, index: number) => A,
  seed: S,
): OperatorFunction<T, A>;
export function scan<T, A>(accumulate: Accumulator<T, A>, ...seed: [A?]): OperatorFunction<T, A> {
  checkFunction('scan', 'accumulate', accumulate);
  return operator((downstream) => new ScanSink(downstream, accumulate, seed), ['scan']);
}

class ScanSink<T, A> extends AccumulatingSink<T, A> {
  next(value: T): void {
    const { accumulate } = this;
    try {
      this.total = this.hasTotal ? accumulate(this.total, value, this.index++) : this.begin(value);
    } catch (error) {
      return this.fail(error);
    }
    if (!this.output.closed) this.downstream.next(this.total);
  }
}
