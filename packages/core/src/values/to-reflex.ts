import { argumentError } from '../runtime/arguments';
import { toObservable } from '../sources/from';
import type { Observable } from '../stream/observable';
import type { ObservableInput, ObservedValueOf } from '../stream/types';
import { statefulNode } from './rules/stateful';
import type { ReadonlyReflex } from './types';
import { derived } from './value';

/**
 * Subscribes to a stream, until `dispose()`, and holds its latest value. An error becomes the value's `error`.
 *
 * @example
 * ```ts
 * const keys = new Subject<string>();
 * const lastKey = toReflex(keys, '');
 * keys.next('a');
 * lastKey.value; // a
 * ```
 */
export function toReflex<O extends ObservableInput<unknown>, I = ObservedValueOf<O>>(
  stream: O,
  initial: I,
): ReadonlyReflex<ObservedValueOf<O> | I> {
  let source: Observable<unknown>;
  try {
    source = toObservable(stream);
  } catch {
    throw argumentError('toReflex', 'stream', 'an observable, promise, iterable or readable stream', stream);
  }
  return derived(
    statefulNode((rule) => {
      rule.emit(initial);
      rule.follow(source, rule.output(rule.flow.branch()));
    }),
  );
}
