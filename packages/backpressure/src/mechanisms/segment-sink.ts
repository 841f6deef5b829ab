import type { Observable, ObservableInput } from '@millrace/core';
import { type Flow, ForwardingSink, fromArgument, listen, type Sink } from '@millrace/core/kit';

/** A stretch of the source that is being collected: a batch or a window. */
export abstract class Segment<T, R> {
  /** How many values it has been given. */
  size = 0;
  /** Segments are numbered as they open, so that a value skips those that opened while it was going round. */
  number = 0;
  /** The flow of the timer or stream that will close it. */
  closer: Flow | undefined = undefined;
  /** What the consumer gets. */
  abstract readonly result: R;

  abstract next(value: T): void;
  /** Called once the consumer has been given a live segment. */
  announced?(): void;
  error?(error: unknown): void;
  complete?(): void;
  /** Makes a window refuse later readers, as some of RxJS's operators do when they are torn down. */
  dispose?(): void;
}

/** All that tells buffers from windows. */
export interface SegmentKind<T, R> {
  /** Whether the consumer gets a segment as it opens (a window), or as it closes (a batch). */
  readonly live: boolean;
  /** The flow of the operator's consumer. Batches reach it through a queue, which has a flow of its own. */
  readonly output: Flow;
  create(source: Flow): Segment<T, R>;
}

/** Builds the sink that decides when segments of either kind open and close. */
export type Segmenter<T> = <R>(downstream: Sink<R>, kind: SegmentKind<T, R>) => SegmentSink<T, R>;

/** The mechanism of buffers and windows: it gives each value to every open segment. */
export abstract class SegmentSink<T, R> extends ForwardingSink<T, R> {
  protected readonly segments = new Set<Segment<T, R>>();
  private opened = 0;

  constructor(
    downstream: Sink<R>,
    protected readonly kind: SegmentKind<T, R>,
  ) {
    // A consumer of windows may be waiting for one of them to end, so its pause must not stop the source.
    super(downstream, kind.live ? downstream.flow.fork('relays') : downstream.flow.branch());
  }

  next(value: T): void {
    const { opened } = this;
    for (const segment of this.segments) {
      if (segment.number >= opened) return;
      this.add(segment, value);
    }
  }

  override error(error: unknown): void {
    for (const segment of this.segments) {
      this.segments.delete(segment);
      segment.error?.(error);
    }
    this.fail(error);
  }

  override complete(): void {
    this.closeAll();
    this.finish();
  }

  /** Subscribes to the source, and has it torn down after the notifiers that were subscribed before it. */
  protected attachLast(source: Observable<T>): void {
    const { output } = this.kind;
    this.output.remove(this.flow);
    output.add(this.flow);
    // A queue of batches lets go of its source before it has drained.
    this.output.add(() => {
      if (!output.closed) this.flow.unsubscribe();
    });
    if (import.meta.dropIn || !this.flow.closed) source.attach(this);
  }

  protected oldest(): Segment<T, R> | undefined {
    return this.segments.values().next().value;
  }

  protected add(segment: Segment<T, R>, value: T): void {
    segment.size++;
    segment.next(value);
  }

  /** Starts collecting, without telling the consumer yet. */
  protected create(): Segment<T, R> {
    const segment = this.kind.create(this.flow);
    segment.number = this.opened++;
    this.segments.add(segment);
    return segment;
  }

  protected open(segment = this.create()): Segment<T, R> {
    if (!this.kind.live) return segment;
    this.keepingPause(() => {
      this.emit(segment.result);
      segment.announced?.();
    });
    return segment;
  }

  protected close(segment: Segment<T, R>): void {
    if (!this.segments.delete(segment)) return;
    segment.complete?.();
    if (!this.kind.live) this.emit(segment.result);
  }

  protected closeAll(): void {
    for (const segment of this.segments) this.close(segment);
  }

  /** Closes `segment` and opens the one that follows it. */
  protected rotate(segment: Segment<T, R>): Segment<T, R> {
    // The next batch comes first, to catch what the subscriber feeds back.
    const early = this.kind.live ? undefined : this.create();
    return this.keepingPause(() => {
      this.close(segment);
      return this.open(early);
    });
  }

  /** A reader that leaves takes its pause back. The source must not run before the next window has a reader. */
  protected keepingPause<V>(change: () => V): V {
    if (!this.kind.live || !this.flow.paused) return change();
    this.flow.pause();
    const result = change();
    this.flow.resume();
    return result;
  }

  /** Calls a closing selector. If that throws, it ends the stream and gives `undefined`. */
  protected select(
    caller: string,
    selector: () => ObservableInput<unknown>,
  ): Observable<unknown> | undefined {
    if (this.output.closed && !import.meta.dropIn) return undefined;
    try {
      return fromArgument(caller, 'the result of closingSelector', selector());
    } catch (error) {
      this.error(error);
      return undefined;
    }
  }

  /** Calls `close` when `closing` emits, and `complete` when it completes, unless `segment` has closed already. */
  protected watch(
    segment: Segment<T, R>,
    closing: Observable<unknown>,
    close: () => void,
    complete?: () => void,
  ): void {
    if (!this.segments.has(segment) && !import.meta.dropIn) return;
    // As in RxJS, it is torn down after all that the consumer has added so far.
    segment.closer = this.kind.output.fork();
    listen(closing, segment.closer, { next: close, error: (error) => this.error(error), complete });
  }
}
