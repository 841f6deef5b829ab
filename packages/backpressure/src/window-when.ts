import type { Observable, ObservableInput, OperatorFunction } from '@millrace/core';
import { byClosing } from './mechanisms/by-closing';
import { windows } from './mechanisms/windows';

/**
 * Splits the source into streams. Each lasts until the stream that `closingSelector` gives emits or completes.
 *
 * @example
 * ```ts
 * interval(20).pipe(
 *   take(3),
 *   windowWhen(() => timer(50)),
 *   mergeMap((window) => window.pipe(toArray())),
 * ); // [0, 1] [2]
 * ```
 */
export function windowWhen<T>(
  closingSelector: () => ObservableInput<unknown>,
): OperatorFunction<T, Observable<T>> {
  return windows('windowWhen', byClosing('windowWhen', closingSelector));
}
