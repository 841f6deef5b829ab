import type { OperatorFunction } from '@millrace/core';
import { ForwardingSink, operator } from '@millrace/core/kit';

/**
 * Emits each value after the first together with the one before it.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(pairwise()); // [1, 2] [2, 3]
 * ```
 */
export function pairwise<T>(): OperatorFunction<T, [T, T]> {
  return operator((downstream) => new PairwiseSink(downstream), ['pairwise']);
}

class PairwiseSink<T> extends ForwardingSink<T, [T, T]> {
  private hasPrevious = false;
  private previous: T | undefined = undefined;

  next(value: T): void {
    const { previous } = this;
    this.previous = value;
    if (this.hasPrevious) this.downstream.next([previous as T, value]);
    else this.hasPrevious = true;
  }
}
