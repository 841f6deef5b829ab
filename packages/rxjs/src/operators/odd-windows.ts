import type { Observable } from '@millrace/core';
import type { Sink } from '@millrace/core/kit';
import { type SegmentKind, SegmentSink } from '../../../backpressure/src/mechanisms/segment-sink';

/** What RxJS's `windowCount` does with counts that are not whole and positive: it goes by their remainders. */
export class RemainderSink<T, R> extends SegmentSink<T, R> {
  private count = 0;

  constructor(
    downstream: Sink<R>,
    kind: SegmentKind<T, R>,
    private readonly size: number,
    private readonly every: number,
  ) {
    super(downstream, kind);
  }

  override start(source: Observable<T>): void {
    this.open();
    this.attachLast(source);
  }

  override next(value: T): void {
    super.next(value);
    const beyond = ++this.count - this.size;
    if (beyond >= 0 && beyond % this.every === 0) {
      const oldest = this.oldest();
      if (!oldest)
        return this.fail(new TypeError(`windowCount: no window of size ${this.size} is open to close`));
      this.close(oldest);
    }
    if (this.count % this.every === 0) this.open();
  }
}
