import { identity, type MonoTypeOperatorFunction } from '@millrace/core';
import { checkCount, ForwardingSink, operator, Queue, readNumber, type Sink } from '@millrace/core/kit';
import { ignoreElements } from './ignore-elements';

/**
 * Drops the last `count` values. Each other value is emitted once `count` more have come.
 *
 * @example
 * ```ts
 * of(1, 2, 3, 4).pipe(skipLast(2)); // 1 2
 * ```
 */
export function skipLast<T>(count: number): MonoTypeOperatorFunction<T> {
  count = readNumber('skipLast', 'count', count);
  if (count <= 0) return identity;
  if (count === Infinity) return ignoreElements();
  checkCount('skipLast', 'count', count, 1);
  return operator((downstream) => new SkipLastSink(downstream, count), ['skipLast']);
}

class SkipLastSink<T> extends ForwardingSink<T> {
  private readonly tail = new Queue<T>();

  constructor(
    downstream: Sink<T>,
    private readonly count: number,
  ) {
    super(downstream);
  }

  next(value: T): void {
    this.tail.push(value);
    if (this.tail.size > this.count) this.downstream.next(this.tail.shift());
  }
}
