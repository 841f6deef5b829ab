import type { ObservableInput, ObservedValueOf, OperatorFunction } from '@millrace/core';
import { checkFunction, operator, type Sink } from '@millrace/core/kit';
import type { InnerAccumulator } from './mechanisms/flatten';
import { SwitchSink } from './mechanisms/switch-sink';

/**
 * Like `scan`, for an accumulator that returns a stream. Each value of that stream is emitted, and becomes the
 * total. A new source value cancels the stream before it, as in `switchMap`.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(switchScan((total, n) => of(total + n), 0)); // 1 3 6
 * ```
 */
export function switchScan<T, R, O extends ObservableInput<unknown>>(
  accumulator: InnerAccumulator<T, R, O>,
  seed: R,
): OperatorFunction<T, ObservedValueOf<O>>;
export function switchScan<T, R>(
  accumulator: InnerAccumulator<T, R, ObservableInput<R>>,
  seed: R,
): OperatorFunction<T, R> {
  checkFunction('switchScan', 'accumulator', accumulator);
  return operator((downstream) => new SwitchScanSink(downstream, accumulator, seed));
}

/** It notes the total as it comes, since a paused consumer gets it only later. */
class SwitchScanSink<T, R> extends SwitchSink<T, R> {
  constructor(
    downstream: Sink<R>,
    accumulator: InnerAccumulator<T, R, ObservableInput<R>>,
    private total: R,
  ) {
    super('switchScan', downstream, (...args) => accumulator(this.total, ...args));
  }

  override innerNext(value: R): void {
    super.innerNext((this.total = value));
  }
}
