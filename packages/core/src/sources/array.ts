import { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';

/** The elements of an array or array-like. It waits while its consumer is paused. */
export class ArraySource<T> extends Observable<T> {
  constructor(private readonly values: ArrayLike<T>) {
    super();
  }

  override attach(sink: Sink<T>): void {
    emitFrom(0, this.values, sink);
  }
}

function emitFrom<T>(start: number, values: ArrayLike<T>, sink: Sink<T>): void {
  const { flow } = sink;
  let index = start;
  while (index < values.length && flow.open) sink.next(values[index++]);
  if (flow.closed) return;
  if (index < values.length) flow.whenResumed(emitFrom.bind(undefined, index, values, sink));
  else sink.complete();
}
