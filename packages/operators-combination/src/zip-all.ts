import type { ObservableInput, OperatorFunction } from '@millrace/core';
import { readSelector } from './mechanisms/inputs';
import { joiningAll } from './mechanisms/join-all';
import { zipping } from './mechanisms/zip-group';

/**
 * Collects the streams that the source emits, and applies `zip` to them when it completes.
 *
 * @example
 * ```ts
 * of(of(1, 2), of(3, 4)).pipe(zipAll()); // [1, 3] [2, 4]
 * ```
 */
export function zipAll<T>(): OperatorFunction<ObservableInput<T>, T[]>;
/** The same, emitting what `selector` makes of the values. */
export function zipAll<T, R>(selector: (...values: T[]) => R): OperatorFunction<ObservableInput<T>, R>;
/** The same for streams of different types, which the parameters of `selector` state. */
export function zipAll<R>(selector: (...values: never[]) => R): OperatorFunction<ObservableInput<unknown>, R>;
export function zipAll(selector?: unknown): OperatorFunction<ObservableInput<unknown>, unknown> {
  const shape = readSelector('zipAll', selector);
  return joiningAll('zipAll', (sources) => zipping('zipAll', sources), shape);
}
