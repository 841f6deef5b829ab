import type { Observable, OperatorFunction } from '@millrace/core';
import { readCount, type Sink } from '@millrace/core/kit';
import { type SegmentKind, SegmentSink } from './mechanisms/segment-sink';
import { windows } from './mechanisms/windows';

/**
 * Splits the source into streams of `windowSize` values. A window starts every `startWindowEvery` values,
 * which by default is when the one before it is full.
 *
 * @example
 * ```ts
 * range(1, 3).pipe(windowCount(2), mergeMap((window) => window.pipe(toArray()))); // [1, 2] [3]
 * ```
 */
export function windowCount<T>(
  windowSize: number,
  startWindowEvery?: number | null,
): OperatorFunction<T, Observable<T>> {
  windowSize = readCount('windowCount', 'windowSize', windowSize, 1);
  startWindowEvery = readCount('windowCount', 'startWindowEvery', startWindowEvery ?? 0, -Infinity);
  const every = startWindowEvery > 0 ? startWindowEvery : windowSize;
  return windows('windowCount', (downstream, kind) => new CountSink(downstream, kind, windowSize, every));
}

class CountSink<T, R> extends SegmentSink<T, R> {
  private count = 0;
  /** The count at which the next window opens. */
  private nextOpening = 0;

  constructor(
    downstream: Sink<R>,
    kind: SegmentKind<T, R>,
    private readonly size: number,
    private readonly every: number,
  ) {
    super(downstream, kind);
  }

  override start(source: Observable<T>): void {
    this.turn();
    this.attachLast(source);
  }

  override next(value: T): void {
    // A value that is fed back may come before the one that caused it has reached every window.
    if (this.count === this.nextOpening) this.turn();
    const index = this.count++;
    for (const segment of this.segments) {
      const place = index - segment.number * this.every;
      if (place < 0) break;
      if (place < this.size) this.add(segment, value);
    }
    this.turn();
  }

  /** Closes the windows that are full, and opens the one that is due. */
  private turn(): void {
    for (let oldest; (oldest = this.oldest()) && oldest.size >= this.size;) this.close(oldest);
    while (this.count === this.nextOpening && !this.flow.closed) {
      this.nextOpening += this.every;
      this.open();
    }
  }
}
