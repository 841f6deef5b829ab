import { identity, type ObservableInput, type ObservedValueOf, type OperatorFunction } from '@millrace/core';
import { exhaustMap } from './exhaust-map';

/**
 * Emits from each stream that the source emits, and ignores those that come while one is running.
 *
 * @example
 * ```ts
 * of(timer(20), of('ignored')).pipe(exhaustAll()); // 0
 * ```
 */
export function exhaustAll<O extends ObservableInput<unknown>>(): OperatorFunction<O, ObservedValueOf<O>> {
  return exhaustMap<O, O>(identity);
}
