import type { ObservableInput, OperatorFunction } from '@millrace/core';
import { readSelector } from './mechanisms/inputs';
import { joiningAll } from './mechanisms/join-all';
import { combining } from './mechanisms/latest-group';

/**
 * Collects the streams that the source emits, and applies `combineLatest` to them when it completes.
 *
 * @example
 * ```ts
 * of(of(1), of(2, 3)).pipe(combineLatestAll()); // [1, 2] [1, 3]
 * ```
 */
export function combineLatestAll<T>(): OperatorFunction<ObservableInput<T>, T[]>;
/** The same, emitting what `selector` makes of the values. */
export function combineLatestAll<T, R>(
  selector: (...values: T[]) => R,
): OperatorFunction<ObservableInput<T>, R>;
/** The same for streams of different types, which the parameters of `selector` state. */
export function combineLatestAll<R>(
  selector: (...values: never[]) => R,
): OperatorFunction<ObservableInput<unknown>, R>;
export function combineLatestAll(selector?: unknown): OperatorFunction<ObservableInput<unknown>, unknown> {
  const shape = readSelector('combineLatestAll', selector);
  return joiningAll('combineLatestAll', (sources) => combining({ sources }), shape);
}
