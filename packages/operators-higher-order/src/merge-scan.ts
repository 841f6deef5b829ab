import type { ObservableInput, OperatorFunction, ReadonlyReflex } from '@millrace/core';
import { checkFunction, ForwardingSink, operator, type Sink } from '@millrace/core/kit';
import { type ConcurrencyOptions, readConcurrency } from './mechanisms/limits';
import { mergeSink } from './mechanisms/merge-sink';
import type { InnerAccumulator, Projection } from './mechanisms/flatten';

/**
 * Like `scan`, for an accumulator that returns a stream. Each value of that stream is emitted, and becomes the
 * total. The streams run side by side, as in `mergeMap`.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(mergeScan((total, n) => of(total + n), 0)); // 1 3 6
 * ```
 */
export function mergeScan<T, R>(
  accumulator: InnerAccumulator<T, R, ObservableInput<R>>,
  seed: R,
  options?: number | ReadonlyReflex<number> | ConcurrencyOptions,
): OperatorFunction<T, R> {
  const limits = readConcurrency('mergeScan', options);
  checkFunction('mergeScan', 'accumulator', accumulator);
  return operator((downstream) => {
    const memory = new TotalSink(downstream, seed);
    const project: Projection<T, ObservableInput<R>> = (...args) => accumulator(memory.total, ...args);
    return mergeSink('mergeScan', memory, project, limits);
  });
}

class TotalSink<R> extends ForwardingSink<R> {
  constructor(
    downstream: Sink<R>,
    public total: R,
  ) {
    super(downstream, downstream.flow);
  }

  next(value: R): void {
    this.downstream.next((this.total = value));
  }
}
