import type { OperatorFunction } from '@millrace/core';
import { checkFunction, type Flow, operator } from '@millrace/core/kit';
import { AccumulatingSink, type Accumulator } from './mechanisms/accumulate';

/**
 * Emits the total of all values when the source completes. Without a seed, the first value is the first
 * total, and an empty source gives nothing.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(reduce((sum, n) => sum + n, 0)); // 6
 * ```
 */
export function reduce<T, A = T>(
  accumulate: (total: A | T, value: T, index: number) => A,
): OperatorFunction<T, T | A>;
export function reduce<T, A>(
  accumulate: (total: A, value: T, index: number) => A,
  seed: A,
): OperatorFunction<T, A>;
export function reduce<T, A, S = A>(
  accumulate: (total: A | S, value: T, index: number) => A,
  seed: S,
): OperatorFunction<T, A>;
export function reduce<T, A>(accumulate: Accumulator<T, A>, ...seed: [A?]): OperatorFunction<T, A> {
  checkFunction('reduce', 'accumulate', accumulate);
  return operator(
    (downstream) => new ReduceSink(downstream, accumulate, seed, downstream.flow.branch()),
    ['reduce'],
  );
}

class ReduceSink<T, A> extends AccumulatingSink<T, A> {
  next(value: T): void {
    const { accumulate } = this;
    try {
      this.total = this.hasTotal === true ? accumulate(this.total, value, this.index++) : this.begin(value);
    } catch (error) {
      this.fail(error);
    }
  }

  nextEach(values: ArrayLike<T>, index: number, flow: Flow): number {
    if (!this.hasTotal) return index;
    const { accumulate } = this;
    // Not reading the total back from its field halves the time for each value.
    let { total } = this;
    try {
      while (index < values.length && flow.open)
        this.total = total = accumulate(total, values[index++], this.index++);
    } catch (error) {
      this.fail(error);
    }
    return index;
  }

  override complete(): void {
    if (this.hasTotal) this.finishWith(this.total);
    else this.finish();
  }
}
