import { attachWithTeardown } from '../kit/connect';
import { checkFunction } from '../runtime/arguments';
import type { Observable } from '../stream/observable';
import { producer } from '../stream/producer';
import type { Unsubscribable } from '../stream/subscription';
import type { ObservableInput, ObservedValueOf } from '../stream/types';
import { EMPTY } from './empty';
import { toObservable } from './from';
import { throwError } from './throw-error';

/**
 * Opens a resource for each subscriber, and releases it when the stream made from it is torn down.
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
  return producer((sink) => {
    let resource: R | undefined;
    let source: Observable<ObservedValueOf<O>>;
    try {
      source = toObservable(use((resource = open())) ?? EMPTY) as Observable<ObservedValueOf<O>>;
    } catch (error) {
      source = throwError(() => error);
    }
    attachWithTeardown(source, sink, () => {
      if (resource) release(resource);
    });
  });
}

function release(resource: Unsubscribable | Disposable): void {
  if ('unsubscribe' in resource) resource.unsubscribe();
  else resource[Symbol.dispose]();
}
