import type { OperatorFunction } from '@millrace/core';
import { ForwardingSink, operator, type Sink } from '@millrace/core/kit';

/**
 * Emits `fallback` if the source completes without a value.
 *
 * @example
 * ```ts
 * EMPTY.pipe(defaultIfEmpty('none')); // none
 * ```
 */
export function defaultIfEmpty<T, D>(fallback: D): OperatorFunction<T, T | D> {
  return operator((downstream) => new DefaultIfEmptySink(downstream, fallback), ['defaultIfEmpty']);
}

class DefaultIfEmptySink<T, D> extends ForwardingSink<T, T | D> {
  private empty = true;

  constructor(
    downstream: Sink<T | D>,
    private readonly fallback: D,
  ) {
    super(downstream, downstream.flow.branch());
  }

  next(value: T): void {
    this.empty = false;
    this.downstream.next(value);
  }

  override complete(): void {
    if (this.empty) this.finishWith(this.fallback);
    else this.finish();
  }
}
