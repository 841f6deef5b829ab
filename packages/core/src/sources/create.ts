import { checkFunction } from '../runtime/arguments';
import { Observable } from '../stream/observable';
import type { Subscriber } from '../stream/subscriber';
import type { TeardownLogic } from '../stream/subscription';

/**
 * Makes a stream from a producer function, as `new Observable` does. The function may be async: a
 * rejection becomes the stream's error, and what it resolves to is a teardown.
 *
 * @example
 * ```ts
 * const pages = create<number>(async (subscriber) => {
 *   for (let page = 1; page <= 3 && !subscriber.closed; page++) {
 *     subscriber.next(page);
 *     await subscriber.ready;
 *   }
 *   subscriber.complete();
 * });
 * ```
 */
export function create<T>(
  produce: (subscriber: Subscriber<T>) => TeardownLogic | PromiseLike<TeardownLogic>,
): Observable<T> {
  checkFunction('create', 'the producer', produce);
  return new Observable(produce);
}
