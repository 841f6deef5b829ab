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
  let index = sink.nextEach?.(values, start, flow) ?? start;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- looked up once, not for each value
  for (const { next } = sink; index < values.length && flow.open;) next.call(sink, values[index++]);
  if (flow.closed) return;
  if (index < values.length) flow.whenResumed(emitFrom.bind(undefined, index, values, sink));
  else sink.complete();
}
