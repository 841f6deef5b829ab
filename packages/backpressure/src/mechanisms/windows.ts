import {
  type Flow,
  type Observable,
  operator,
  type OperatorFunction,
  producer,
  relayPauses,
  Subject,
} from '@millrace/core';
import { Segment, type Segmenter, type SegmentKind } from './segment-sink';

/** Makes a window operator: it emits each segment as a stream, when it opens. */
export function windows<T>(segmenter: Segmenter<T>): OperatorFunction<T, Observable<T>> {
  const kind: SegmentKind<T, Observable<T>> = { live: true, create: (source) => new Window(source) };
  return operator((downstream) => segmenter(downstream, kind));
}

class Window<T> extends Segment<T, Observable<T>> {
  readonly result: Observable<T>;
  private readonly subject = new Subject<T>();

  constructor(source: Flow) {
    super();
    this.result = producer((sink) => this.subject.attach(relayPauses(sink, source)));
  }

  next(value: T): void {
    this.subject.next(value);
  }

  error(error: unknown): void {
    this.subject.error(error);
  }

  complete(): void {
    this.subject.complete();
  }
}
