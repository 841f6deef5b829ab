import { checkFunction } from '../runtime/arguments';
import { Observable } from '../stream/observable';
import type { Unsubscribable } from '../stream/subscription';
import type { ObservableInput, ObservedValueOf } from '../stream/types';
import { EMPTY } from './empty';
import { toObservable } from './from';

/**
 * Opens a resource for each subscriber, and releases it after the stream made from it has been torn down.
 * The resource has an `unsubscribe` or a `[Symbol.dispose]` method.
 *
 * @example
 * ```ts
 * const rows = using(
 *   () => ({ rows: [1, 2], unsubscribe: () => console.log('closed') }),
 *   (table) => table.rows,
 * );
 * rows.subscribe(console.log); // 1 2 closed
 * ```
 */
export function using<O extends ObservableInput<unknown>, R extends Unsubscribable | Disposable | void>(
  open: () => R,
  use: (resource: R) => O | void,
): Observable<ObservedValueOf<O>> {
  checkFunction('using', 'the resource factory', open);
  checkFunction('using', 'the stream factory', use);
  return new Observable((subscriber) => {
    const resource = open();
    // The source has a flow of its own, so that even the teardowns it adds late come before the release.
    const flow = subscriber.branch();
    try {
      const source = toObservable(use(resource) ?? EMPTY) as Observable<ObservedValueOf<O>>;
      if (flow.closed) return;
      source.attach({
        flow,
        next: (value) => subscriber.next(value),
        error: (error) => subscriber.error(error),
        complete: () => subscriber.complete(),
      });
    } finally {
      if (resource) subscriber.add(() => release(resource));
    }
  });
}

function release(resource: Unsubscribable | Disposable): void {
  if ('unsubscribe' in resource) resource.unsubscribe();
  else resource[Symbol.dispose]();
}
