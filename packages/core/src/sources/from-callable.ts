import { checkFunction } from '../runtime/arguments';
import type { Observable } from '../stream/observable';
import { producer } from '../stream/producer';

/**
 * Calls a function for each subscriber, emits what it returns, and completes. The call waits while the
 * consumer is paused. A promise is emitted as it is: `defer` follows one.
 *
 * @example
 * ```ts
 * fromCallable(() => 7 * 7); // 49
 * ```
 */
export function fromCallable<T>(callable: () => T): Observable<T> {
  checkFunction('fromCallable', 'the function', callable);
  return producer((sink) => {
    const { flow } = sink;
    flow.whenResumed(() => {
      let value: T;
      try {
        value = callable();
      } catch (error) {
        if (!flow.closed) sink.error(error);
        return;
      }
      if (!flow.closed) sink.next(value);
      if (!flow.closed) sink.complete();
    });
  });
}
