import { EMPTY, type MonoTypeOperatorFunction } from '@millrace/core';
import { ForwardingSink, operator, readNumber, type Sink } from '@millrace/core/kit';

/**
 * Emits the first `count` values, and completes. With a count of 0 or less, the source is never subscribed.
 *
 * @example
 * ```ts
 * range(1, Infinity).pipe(take(2)); // 1 2
 * ```
 */
export function take<T>(count: number): MonoTypeOperatorFunction<T> {
  count = readNumber('take', 'count', count);
  return count <= 0 ? () => EMPTY : operator((downstream) => new TakeSink(downstream, count), ['take']);
}

class TakeSink<T> extends ForwardingSink<T> {
  constructor(
    downstream: Sink<T>,
    private remaining: number,
  ) {
    super(downstream);
  }

  next(value: T): void {
    const remaining = --this.remaining;
    if (remaining > 0) this.downstream.next(value);
    else if (remaining === 0) this.finishNow(value);
  }
}
