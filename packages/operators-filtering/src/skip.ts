import type { MonoTypeOperatorFunction } from '@millrace/core';
import { ForwardingSink, operator, readNumber, type Sink } from '@millrace/core/kit';

/**
 * Ignores the first `count` values.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(skip(2)); // 3
 * ```
 */
export function skip<T>(count: number): MonoTypeOperatorFunction<T> {
  count = readNumber('skip', 'count', count);
  return operator((downstream) => new SkipSink(downstream, count), ['skip']);
}

class SkipSink<T> extends ForwardingSink<T> {
  constructor(
    downstream: Sink<T>,
    private remaining: number,
  ) {
    super(downstream);
  }

  next(value: T): void {
    if (this.remaining <= 0) this.downstream.next(value);
    else this.remaining--;
  }
}
