import { argumentError } from '../runtime/arguments';
import { isPromiseLike } from '../runtime/functions';
import { toObservable } from '../sources/from';
import type { Flow } from '../stream/flow';
import type { Observable } from '../stream/observable';
import type { ObservableInput, ObservedValueOf } from '../stream/types';
import { LazyRule } from './rules/lazy';
import { statefulNode, type StatefulRule } from './rules/stateful';
import type { ReadonlyReflex, ToReflexOptions } from './types';
import { derived } from './value';

/**
 * Subscribes to a stream, until `dispose()`, and holds its latest value. An error becomes the value's `error`.
 * With `lazy`, it is subscribed only while the value is observed.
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
  options?: ToReflexOptions,
): ReadonlyReflex<ObservedValueOf<O> | I> {
  let source: Observable<unknown>;
  try {
    source = toObservable(stream);
  } catch {
    throw argumentError('toReflex', 'stream', 'an observable, promise, iterable or readable stream', stream);
  }
  const connect = (rule: StatefulRule, flow: Flow): void => {
    // A stream owes no item, but a promise owes its result.
    rule.awaiting = isPromiseLike(stream);
    rule.show(source, flow);
  };
  if (options?.lazy) return derived(statefulNode((rule) => rule.emit(initial), new LazyRule(connect)));
  return derived(
    statefulNode((rule) => {
      rule.emit(initial);
      connect(rule, rule.flow.branch());
    }),
  );
}
