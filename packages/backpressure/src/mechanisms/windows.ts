import { type Observable, type OperatorFunction, Subject } from '@millrace/core';
import { type Flow, markHot, operator, producer, type Substream, Substreams } from '@millrace/core/kit';
import { Segment, type Segmenter } from './segment-sink';

/** Makes a window operator: it emits each segment as a stream, when it opens. */
export function windows<T>(name: string, segmenter: Segmenter<T>): OperatorFunction<T, Observable<T>> {
  return operator((downstream) => {
    let family: Substreams<T> | undefined;
    const create = (source: Flow): Window<T> =>
      new Window((family ??= new Substreams(name, source, downstream.flow)));
    return segmenter(downstream, { live: true, output: downstream.flow, create });
  });
}

class Window<T> extends Segment<T, Observable<T>> {
  readonly result = markHot(producer<T>((sink) => this.values.attach(sink)));
  private readonly subject = new Subject<T>();
  private readonly values: Substream<T>;

  constructor(family: Substreams<T>) {
    super();
    this.values = family.open(this.subject, this.subject);
  }

  override announced(): void {
    this.values.announced();
  }

  next(value: T): void {
    this.values.next(value);
  }

  override error(error: unknown): void {
    this.values.error(error);
  }

  override dispose(): void {
    this.subject.unsubscribe();
  }

  override complete(): void {
    this.values.complete();
  }
}
