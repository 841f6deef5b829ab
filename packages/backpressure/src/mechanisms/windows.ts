import {
  Backlog,
  type Flow,
  type Observable,
  operator,
  type OperatorFunction,
  producer,
  type Queue,
  relayPauses,
  type Sink,
  Subject,
} from '@millrace/core';
import { DrainingSink } from './draining-sink';
import { Segment, type Segmenter, type SegmentKind } from './segment-sink';

/** Makes a window operator: it emits each segment as a stream, when it opens. */
export function windows<T>(name: string, segmenter: Segmenter<T>): OperatorFunction<T, Observable<T>> {
  return operator((downstream) => segmenter(downstream, new Windows<T>(name, downstream.flow)));
}

/** What the windows of one subscription share. */
class Windows<T> implements SegmentKind<T, Observable<T>> {
  readonly live = true;
  /** How many subscriptions to open windows there are. */
  private readers = 0;
  /** While it is open, the source is paused. */
  private stall: Flow | undefined = undefined;

  constructor(
    readonly name: string,
    readonly output: Flow,
  ) {}

  create(source: Flow): Window<T> {
    return new Window(this, source);
  }

  addReader(flow: Flow): void {
    if (flow.closed) return;
    this.readers++;
    flow.add(() => this.readers--);
    this.stall?.unsubscribe();
  }

  /** Pauses the source along with a flow further down, unless a reader may need more values to finish. */
  stallUnread(source: Flow): void {
    if (this.readers > 0 || this.stall) return;
    const stall = (this.stall = this.output.pauseBelow());
    if (!stall) return;
    source.pause();
    stall.add(() => {
      this.stall = undefined;
      if (!source.closed) source.resume();
    });
    stall.whenResumed(() => stall.unsubscribe());
  }
}

class Window<T> extends Segment<T, Observable<T>> {
  readonly result = producer<T>((sink) => this.attach(sink));
  private readonly subject = new Subject<T>();
  /** The values kept for a first subscriber whom a pause has made late. */
  private kept: Backlog<T> | undefined = undefined;

  constructor(
    private readonly windows: Windows<T>,
    private readonly source: Flow,
  ) {
    super();
  }

  // While its own consumer is paused, `concatMap` subscribes to nothing new. That must not cost the window's values.
  override announced(): void {
    const pause = this.subject.observed ? undefined : this.windows.output.pauseBelow();
    if (!pause) return;
    pause.unsubscribe();
    this.kept = new Backlog(this.windows.name, this.source, (error) => this.error(error), Infinity);
  }

  next(value: T): void {
    if (!this.kept) return this.subject.next(value);
    this.kept.push(value);
    this.windows.stallUnread(this.source);
  }

  override error(error: unknown): void {
    this.subject.error(error);
  }

  override complete(): void {
    this.subject.complete();
  }

  private attach(sink: Sink<T>): void {
    const late = this.kept?.size ? new CatchUpSink(sink, this.kept) : undefined;
    const reader = late ?? sink;
    this.kept = undefined;
    this.subject.attach(relayPauses(reader, this.source));
    late?.advance();
    this.windows.addReader(reader.flow);
  }
}

/** Delivers the values that a window kept, and then those that follow. */
class CatchUpSink<T> extends DrainingSink<T> {
  constructor(
    downstream: Sink<T>,
    private readonly values: Queue<T>,
  ) {
    super(downstream);
  }

  next(value: T): void {
    this.values.push(value);
    this.advance();
  }

  protected step(): boolean {
    if (this.isEmpty() || this.output.paused) return false;
    this.downstream.next(this.values.shift());
    return true;
  }

  protected isEmpty(): boolean {
    return this.values.size === 0;
  }

  protected regulate(): void {
    this.holdSource(this.output.paused);
  }
}
