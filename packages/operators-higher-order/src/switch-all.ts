import { identity, type ObservableInput, type ObservedValueOf, type OperatorFunction } from '@millrace/core';
import { operator } from '@millrace/core/kit';
import { SwitchSink } from './mechanisms/switch-sink';

/**
 * Emits from the newest stream that the source has emitted, and cancels the one before it.
 *
 * @example
 * ```ts
 * of(timer(20), of('newer')).pipe(switchAll()); // newer
 * ```
 */
export function switchAll<O extends ObservableInput<unknown>>(): OperatorFunction<O, ObservedValueOf<O>>;
export function switchAll<T>(): OperatorFunction<ObservableInput<T>, T> {
  return operator((downstream) => new SwitchSink<ObservableInput<T>, T>('switchAll', downstream, identity));
}
