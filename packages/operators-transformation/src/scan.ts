import { isObservable, type Observable, type OperatorFunction, type ReadonlyReflex } from '@millrace/core';
import { applyTo, checkFunction, operator } from '@millrace/core/kit';
import { AccumulatingSink, type Accumulator } from './mechanisms/accumulate';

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
/**
 * Derives a running total, from the source's current value on. It survives errors, and runs until disposed.
 *
 * @example
 * ```ts
 * const n = reflex({ initialValue: 1 });
 * const total = scan(n, (sum, x) => sum + x, 0);
 * n.setValue(2);
 * total.value; // 3
 * ```
 */
export function scan<T, A = T>(
  source: ReadonlyReflex<T>,
  accumulate: (total: A | T, value: T, index: number) => A,
): ReadonlyReflex<T | A>;
export function scan<T, A>(
  source: ReadonlyReflex<T>,
  accumulate: (total: A, value: T, index: number) => A,
  seed: A,
): ReadonlyReflex<A>;
export function scan<T, A, S>(
  source: ReadonlyReflex<T>,
  accumulate: (total: A | S, value: T, index: number) => A,
  seed: S,
): ReadonlyReflex<A>;
/** The same as `source.pipe(scan(…))`. */
export function scan<T, A = T>(
  source: Observable<T>,
  accumulate: (total: A | T, value: T, index: number) => A,
): Observable<T | A>;
export function scan<T, A>(
  source: Observable<T>,
  accumulate: (total: A, value: T, index: number) => A,
  seed: A,
): Observable<A>;
export function scan<T, A, S>(
  source: Observable<T>,
  accumulate: (total: A | S, value: T, index: number) => A,
  seed: S,
): Observable<A>;
export function scan<T, A>(
  accumulate: Accumulator<T, A> | Observable<T>,
  ...rest: unknown[]
): OperatorFunction<T, A> | Observable<unknown> {
  if (!import.meta.dropIn && isObservable(accumulate)) return applyTo(accumulate, 'scan', scan, rest);
  const seed = rest as [A?];
  checkFunction('scan', 'accumulate', accumulate);
  return operator((downstream) => new ScanSink(downstream, accumulate as Accumulator<T, A>, seed), ['scan']);
}

class ScanSink<T, A> extends AccumulatingSink<T, A> {
  next(value: T): void {
    const { accumulate } = this;
    try {
      this.total = this.hasTotal === true ? accumulate(this.total, value, this.index++) : this.begin(value);
    } catch (error) {
      return this.fail(error);
    }
    if (!this.output.closed) this.downstream.next(this.total);
  }
}
