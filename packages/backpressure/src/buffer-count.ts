import type { OperatorFunction } from '@millrace/core';
import { type Flow, ForwardingSink, operator, readCount, type Sink } from '@millrace/core/kit';
import { batches } from './mechanisms/batches';
import { type SegmentKind, SegmentSink } from './mechanisms/segment-sink';

/**
 * Emits arrays of `bufferSize` values, and what is left when the source completes. A batch starts every
 * `startBufferEvery` values, which by default is when the one before it is full.
 *
 * @example
 * ```ts
 * range(1, 5).pipe(bufferCount(2)); // [1, 2] [3, 4] [5]
 * range(1, 3).pipe(bufferCount(2, 1)); // [1, 2] [2, 3] [3]
 * ```
 */
export function bufferCount<T>(
  bufferSize: number,
  startBufferEvery?: number | null,
): OperatorFunction<T, T[]> {
  bufferSize = readCount('bufferCount', 'bufferSize', bufferSize, 1);
  const every = readCount('bufferCount', 'startBufferEvery', startBufferEvery ?? bufferSize, 1);
  return every === bufferSize && (!import.meta.dropIn || (every > 0 && Number.isInteger(every)))
    ? operator((downstream) => new ChunkSink(downstream, bufferSize))
    : batches('bufferCount', (downstream, kind) => new StrideSink(downstream, kind, bufferSize, every));
}

/** The usual case needs only one array, and no queue: a batch falls due only when the source sends a value. */
class ChunkSink<T> extends ForwardingSink<T, T[]> {
  private batch: T[] = [];

  constructor(
    downstream: Sink<T[]>,
    private readonly size: number,
  ) {
    super(downstream, downstream.flow.branch());
  }

  next(value: T): void {
    const { batch } = this;
    if (batch.push(value) < this.size) return;
    this.batch = [];
    this.downstream.next(batch);
  }

  nextEach(values: ArrayLike<T>, start: number, flow: Flow): number {
    let index = start;
    while (index < values.length && flow.open) this.next(values[index++]);
    return index;
  }

  override complete(): void {
    if (this.batch.length > 0) this.finishWith(this.batch);
    else this.finish();
  }
}

class StrideSink<T, R> extends SegmentSink<T, R> {
  private count = 0;

  constructor(
    downstream: Sink<R>,
    kind: SegmentKind<T, R>,
    private readonly size: number,
    private readonly every: number,
  ) {
    super(downstream, kind);
  }

  override next(value: T): void {
    if (this.count++ % this.every === 0) this.open();
    super.next(value);
    const oldest = this.oldest();
    if (oldest && oldest.size >= this.size) this.close(oldest);
  }
}
