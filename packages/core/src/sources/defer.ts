import { checkFunction } from '../runtime/arguments';
import { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';
import type { ObservableInput, ObservedValueOf } from '../stream/types';
import { toObservable } from './from';

/**
 * Calls `factory` for each subscriber, and gives it the stream that comes back.
 *
 * @example
 * ```ts
 * const now = defer(() => of(Date.now())); // a fresh time for each subscriber
 * ```
 */
export function defer<O extends ObservableInput<unknown>>(factory: () => O): Observable<ObservedValueOf<O>> {
  checkFunction('defer', 'factory', factory);
  return new DeferredSource(factory as () => ObservableInput<ObservedValueOf<O>>);
}

class DeferredSource<T> extends Observable<T> {
  constructor(private readonly factory: () => ObservableInput<T>) {
    super();
  }

  override attach(sink: Sink<T>): void {
    const { factory } = this;
    let source: Observable<T>;
    try {
      source = toObservable(factory(), 'defer');
    } catch (error) {
      if (!sink.flow.closed) sink.error(error);
      return;
    }
    if (import.meta.dropIn || !sink.flow.closed) source.attach(sink);
  }
}
