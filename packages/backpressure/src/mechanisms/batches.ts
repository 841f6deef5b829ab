import { BackpressureError, config, type OperatorFunction } from '@millrace/core';
import { operator, Queue, type Sink } from '@millrace/core/kit';
import { DrainingSink } from './draining-sink';
import { Segment, type Segmenter, type SegmentKind } from './segment-sink';

/** How many values may wait in batches that are due, before the source is paused. It resumes at half. */
const HIGH_WATER_MARK = 128;

/** Makes a buffer operator: it emits each segment as an array, when it closes. */
export function batches<T>(name: string, segmenter: Segmenter<T>): OperatorFunction<T, T[]> {
  return operator((downstream) => {
    const kind: SegmentKind<T, T[]> = { live: false, output: downstream.flow, create: () => new Batch() };
    return segmenter(new BatchQueueSink(downstream, name), kind);
  });
}

class Batch<T> extends Segment<T, T[]> {
  readonly result: T[] = [];

  next(value: T): void {
    this.result.push(value);
  }
}

/** Unlike a `Backlog`, it counts the values inside the batches: a few batches can be a great many values. */
class BatchQueueSink<T> extends DrainingSink<T[]> {
  private readonly due = new Queue<T[]>();
  private load = 0;

  constructor(
    downstream: Sink<T[]>,
    private readonly name: string,
  ) {
    super(downstream);
  }

  next(batch: T[]): void {
    if (this.due.size === 0 && !this.output.paused) return this.downstream.next(batch);
    // A timer goes on making empty batches of a paused source. Queued, they would keep it paused for ever.
    if (this.holdingSource && batch.length === 0) return;
    if (this.load >= config.queueLimit) return this.overflow();
    this.due.push(batch);
    this.load += weightOf(batch);
    this.advance();
  }

  protected step(): boolean {
    if (this.due.size === 0 || this.output.paused) return false;
    const batch = this.due.shift();
    this.load -= weightOf(batch);
    this.downstream.next(batch);
    return true;
  }

  protected isEmpty(): boolean {
    return this.due.size === 0;
  }

  protected regulate(): void {
    this.holdSource(this.holdingSource ? this.load * 2 > HIGH_WATER_MARK : this.load >= HIGH_WATER_MARK);
  }

  private overflow(): void {
    const message = `${this.name}: ${this.load} values are waiting and the source does not pause. Add withBackpressure() before it, or raise config.queueLimit.`;
    this.due.clear();
    this.fail(new BackpressureError(message));
  }
}

function weightOf(batch: readonly unknown[]): number {
  return batch.length || 1;
}
