import { identity, type ObservableInput, type ObservedValueOf, type OperatorFunction } from '@millrace/core';
import { operator } from '@millrace/core/kit';
import { ExhaustSink } from './mechanisms/exhaust-sink';

/**
 * Emits from each stream that the source emits, and ignores those that come while one is running.
 *
 * @example
 * ```ts
 * of(timer(20), of('ignored')).pipe(exhaustAll()); // 0
 * ```
 */
export function exhaustAll<O extends ObservableInput<unknown>>(): OperatorFunction<O, ObservedValueOf<O>>;
export function exhaustAll<T>(): OperatorFunction<ObservableInput<T>, T> {
  return operator(
    (downstream) => new ExhaustSink<ObservableInput<T>, T>('exhaustAll', downstream, identity, false),
  );
}
