import {
  checkFunction,
  type ObservableInput,
  type ObservedValueOf,
  operator,
  type OperatorFunction,
} from '@millrace/core';
import type { Projection } from './flatten';
import { SwitchSink } from './switch-sink';

/**
 * Turns each value into an inner stream, and cancels the one before it. It never pauses its source.
 *
 * @example
 * ```ts
 * of(30, 10).pipe(switchMap((ms) => timer(ms).pipe(map(() => ms)))); // 10
 * ```
 */
export function switchMap<T, O extends ObservableInput<unknown>>(
  project: Projection<T, O>,
): OperatorFunction<T, ObservedValueOf<O>>;
export function switchMap<T, R>(project: Projection<T, ObservableInput<R>>): OperatorFunction<T, R> {
  checkFunction('switchMap', 'project', project);
  return operator((downstream) => new SwitchSink(downstream, project));
}
