import { checkFunction } from '../runtime/arguments';
import type { Observable } from '../stream/observable';
import { producer } from '../stream/producer';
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
  return producer((sink) => {
    let source: Observable<ObservedValueOf<O>>;
    try {
      source = toObservable(factory(), 'defer') as Observable<ObservedValueOf<O>>;
    } catch (error) {
      if (!sink.flow.closed) sink.error(error);
      return;
    }
    if (import.meta.dropIn || !sink.flow.closed) source.attach(sink);
  });
}
