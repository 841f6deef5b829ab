import type { Observable } from '@millrace/core';
import { listen, type Sink } from '@millrace/core/kit';
import { type Segmenter, type SegmentKind, SegmentSink } from './segment-sink';

/** One segment at a time, replaced whenever `boundaries` emits. */
export function byBoundaries<T>(boundaries: Observable<unknown>): Segmenter<T> {
  return (downstream, kind) => new BoundarySink(downstream, kind, boundaries);
}

class BoundarySink<T, R> extends SegmentSink<T, R> {
  constructor(
    downstream: Sink<R>,
    kind: SegmentKind<T, R>,
    private readonly boundaries: Observable<unknown>,
  ) {
    super(downstream, kind);
  }

  override start(source: Observable<T>): void {
    let newest = this.open();
    this.attachLast(source);
    listen(this.boundaries, this.kind.output.fork(), {
      next: () => {
        const current = this.oldest();
        if (current) newest = this.rotate(current);
      },
      error: (error) => this.error(error),
    });
    if (import.meta.dropIn) this.kind.output.add(() => newest.dispose?.());
  }
}
