import { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';

/** The elements of an array or array-like. It waits while its consumer is paused. */
export class ArraySource<T> extends Observable<T> {
  /** @param shared - whether to guard against changes to `values` during a pause */
  constructor(
    readonly values: ArrayLike<T>,
    private readonly shared = true,
  ) {
    super();
  }

  override attach(sink: Sink<T>): void {
    emitFrom(0, this.values, sink, this.shared);
  }
}

function emitFrom<T>(start: number, values: ArrayLike<T>, sink: Sink<T>, shared: boolean): void {
  const { flow } = sink;
  let index = sink.nextEach?.(values, start, flow) ?? start;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- looked up once, not for each value
  for (const { next } = sink; index < values.length && flow.open;) next.call(sink, values[index++]);
  if (flow.closed) return;
  if (index >= values.length) return sink.complete();
  // With no pause it would have been read by now, so what its owner does to it from here on must not show.
  const rest = shared ? copyFrom(index, values) : values;
  flow.whenResumed(emitFrom.bind(undefined, shared ? 0 : index, rest, sink, false));
}

function copyFrom<T>(start: number, values: ArrayLike<T>): ArrayLike<T> {
  // Not its own `slice`: a `Buffer`'s shares the memory, and an array-like may have none.
  const kind = ArrayBuffer.isView(values) ? Uint8Array : Array;
  return (kind.prototype as T[]).slice.call(values, start);
}
