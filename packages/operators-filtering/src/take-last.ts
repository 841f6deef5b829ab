import { EMPTY, type MonoTypeOperatorFunction } from '@millrace/core';
import { operator, Queue, readNumber, type Sink } from '@millrace/core/kit';
import { TailSink } from './mechanisms/tail';

/**
 * Emits the last `count` values when the source completes. With a count of 0 or less, the source is never
 * subscribed.
 *
 * @example
 * ```ts
 * range(1, 100).pipe(takeLast(2)); // 99 100
 * ```
 */
export function takeLast<T>(count: number): MonoTypeOperatorFunction<T> {
  count = readNumber('takeLast', 'count', count);
  return count <= 0 ? () => EMPTY : operator((downstream) => new TakeLastSink(downstream, count));
}

class TakeLastSink<T> extends TailSink<T> {
  protected readonly values = new Queue<T>();

  constructor(
    downstream: Sink<T>,
    private readonly count: number,
  ) {
    super(downstream);
  }

  next(value: T): void {
    this.values.push(value);
    if (this.values.size > this.count) this.values.shift();
  }

  override complete(): void {
    this.due = this.values.size;
    super.complete();
  }
}
