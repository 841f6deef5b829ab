import { config, type OperatorFunction } from '@millrace/core';
import { HoldingSink, operator, overflowError, Queue, type Sink } from '@millrace/core/kit';
import { Segment, type Segmenter, type SegmentKind } from './segment-sink';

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
class BatchQueueSink<T> extends HoldingSink<T[]> {
  private readonly batches = new Queue<T[]>();
  private readonly highWaterMark = import.meta.dropIn ? 0 : config.highWaterMark;
  private load = 0;
  private holding = false;

  constructor(
    downstream: Sink<T[]>,
    private readonly name: string,
  ) {
    super(downstream, downstream.flow.fork('relays'));
  }

  next(batch: T[]): void {
    if (this.due === 0 && !this.output.paused) return this.downstream.next(batch);
    // A timer goes on making empty batches of a paused source. Queued, they would keep it paused for ever.
    if (this.holding && batch.length === 0 && this.due > 0 && this.batches.at(this.due - 1).length === 0)
      return;
    if (this.load >= config.queueLimit) return this.fail(overflowError(this.name, this.load));
    this.batches.push(batch);
    this.due++;
    this.load += weightOf(batch);
    this.advance();
  }

  protected take(): T[] {
    const batch = this.batches.shift();
    this.load -= weightOf(batch);
    return batch;
  }

  protected override regulate(): void {
    const { holding, load, highWaterMark, output } = this;
    // A flush empties the queue, though the consumer has taken nothing.
    const hasRoom = load > 0 ? load * 2 <= highWaterMark : !output.paused;
    this.holding = holding ? !hasRoom : load > 0 && load >= highWaterMark;
    if (this.holding === holding) return;
    if (this.holding) this.flow.pause();
    else this.flow.resume();
  }
}

function weightOf(batch: readonly unknown[]): number {
  return batch.length || 1;
}
