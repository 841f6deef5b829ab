import { takesResults, whenTakingResults } from '../stream/arrivals';
import { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';

/** What `of` makes of a single value. It is the commonest inner stream, and needs no array. */
export class ScalarSource<T> extends Observable<T> {
  constructor(readonly scalar: T) {
    super();
  }

  override attach(sink: Sink<T>): void {
    deliver(sink, this.scalar);
  }
}

/** Emits a result that has arrived as soon as the sink takes it, and completes. */
export function deliver<T>(sink: Sink<T>, value: T): void {
  const { flow } = sink;
  if (!flow.open && !takesResults(flow)) return deliverLater(sink, value);
  sink.next(value);
  if (!flow.closed) sink.complete();
}

function deliverLater<T>(sink: Sink<T>, value: T): void {
  whenTakingResults(sink.flow, () => deliver(sink, value));
}

/** Whether `input` is known to be `of(scalar)`, so that an operator may take the value without subscribing. */
export function isScalar<T>(input: unknown): input is { readonly scalar: T } {
  return input instanceof ScalarSource;
}
