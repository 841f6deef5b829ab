import { Observable } from './observable';
import type { Sink } from './sink';

/**
 * Makes a stream from a function that feeds a {@link Sink} directly. Unlike `new Observable` it has no guard,
 * so `feed` must keep the rules of sinks, and must not throw.
 *
 * @example
 * ```ts
 * const answer = producer<number>((sink) => {
 *   sink.next(42);
 *   if (!sink.flow.closed) sink.complete();
 * });
 * ```
 */
export function producer<T>(feed: (sink: Sink<T>) => void): Observable<T> {
  return new Producer(feed);
}

class Producer<T> extends Observable<T> {
  constructor(private readonly feed: (sink: Sink<T>) => void) {
    super();
  }

  override attach(sink: Sink<T>): void {
    this.feed(sink);
  }
}
