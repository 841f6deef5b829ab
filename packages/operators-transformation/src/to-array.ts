import type { OperatorFunction } from '@millrace/core';
import { ForwardingSink, operator } from '@millrace/core/kit';

/**
 * Emits all values as one array when the source completes. `config.queueLimit` does not apply to it.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(toArray()); // [1, 2, 3]
 * ```
 */
export function toArray<T>(): OperatorFunction<T, T[]> {
  return operator((downstream) => new ToArraySink(downstream, downstream.flow.branch()), ['toArray']);
}

class ToArraySink<T> extends ForwardingSink<T, T[]> {
  private readonly values: T[] = [];

  next(value: T): void {
    this.values.push(value);
  }

  override complete(): void {
    this.finishWith(this.values);
  }
}
