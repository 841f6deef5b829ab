import { asyncScheduler, type Observable, type SchedulerLike } from '@millrace/core';
import { checkScheduler, isScheduler, readNumber, type Sink } from '@millrace/core/kit';
import { type Segment, type Segmenter, type SegmentKind, SegmentSink } from './segment-sink';

/** How long a timed segment lasts. */
export interface Limits {
  readonly span: number;
  readonly maxSize: number;
  readonly scheduler: SchedulerLike;
}

/** Segments that last `span` ms, from the arguments of `bufferTime` and `windowTime`. */
export function byTime<T>(caller: string, span: number, rest: readonly unknown[]): Segmenter<T> {
  const last = rest.at(-1);
  const [every, size, misplaced] = isScheduler(last) ? rest.slice(0, -1) : rest;
  span = readNumber(caller, 'timeSpan', span);
  const interval = readNumber(caller, 'creationInterval', every ?? -1);
  const maxSize = readNumber(caller, 'maxSize', size ?? 0) || Infinity;
  if (misplaced != null) checkScheduler(caller, misplaced);
  const scheduler = isScheduler(last) ? last : asyncScheduler;
  const limits: Limits = { span, maxSize, scheduler };
  return interval >= 0
    ? (downstream, kind) => new PeriodicSink(downstream, kind, limits, interval)
    : (downstream, kind) => new BackToBackSink(downstream, kind, limits);
}

/** Closes each segment when its time is up or it is full. A subclass says when they open. */
export abstract class TimedSegmentSink<T, R> extends SegmentSink<T, R> {
  constructor(
    downstream: Sink<R>,
    kind: SegmentKind<T, R>,
    protected readonly limits: Limits,
  ) {
    super(downstream, kind);
  }

  override complete(): void {
    this.closeAll();
    // RxJS's bufferTime lets go of its source before it completes.
    if (!this.kind.live) this.flow.unsubscribe();
    this.finish();
  }

  protected override add(segment: Segment<T, R>, value: T): void {
    super.add(segment, value);
    if (segment.size >= this.limits.maxSize) this.expire(segment);
  }

  protected startTimer(segment: Segment<T, R>): void {
    if (this.output.closed || !this.segments.has(segment)) return;
    const { span, scheduler } = this.limits;
    segment.closer = this.output.branch();
    segment.closer.add(scheduler.schedule(() => this.expire(segment), span));
  }

  /** Ends a segment that has reached a limit. */
  protected retire(segment: Segment<T, R>): void {
    this.close(segment);
  }

  private expire(segment: Segment<T, R>): void {
    segment.closer?.unsubscribe();
    if (this.segments.has(segment)) this.retire(segment);
  }
}

class BackToBackSink<T, R> extends TimedSegmentSink<T, R> {
  override start(source: Observable<T>): void {
    this.startTimer(this.open());
    this.attachLast(source);
  }

  protected override retire(segment: Segment<T, R>): void {
    this.startTimer(this.rotate(segment));
  }
}

class PeriodicSink<T, R> extends TimedSegmentSink<T, R> {
  constructor(
    downstream: Sink<R>,
    kind: SegmentKind<T, R>,
    limits: Limits,
    private readonly interval: number,
  ) {
    super(downstream, kind, limits);
  }

  override start(source: Observable<T>): void {
    const { interval, output } = this;
    const { scheduler } = this.limits;
    const begin = (): void => this.startTimer(this.open());
    let due = scheduler.now() + interval;
    // Not `interval()`: the next opening is scheduled after the new segment's end, which settles a tie as RxJS does.
    output.add(
      scheduler.schedule(function () {
        begin();
        const now = scheduler.now();
        due = Math.max(now, due + interval);
        if (!output.closed) this.schedule(undefined, import.meta.dropIn ? interval : due - now);
      }, interval),
    );
    begin();
    this.attachLast(source);
  }
}
