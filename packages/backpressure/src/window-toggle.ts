import type { Observable, ObservableInput, OperatorFunction } from '@millrace/core';
import { byToggle } from './mechanisms/by-toggle';
import { windows } from './mechanisms/windows';

/**
 * Opens a window whenever `openings` emits, and completes it when the stream that `closingSelector` gives for
 * that opening emits. Windows may overlap.
 *
 * @example
 * ```ts
 * interval(20).pipe(
 *   take(3),
 *   windowToggle(timer(30), () => timer(20)),
 *   mergeMap((window) => window.pipe(toArray())),
 * ); // [1]
 * ```
 */
export function windowToggle<T, O>(
  openings: ObservableInput<O>,
  closingSelector: (opening: O) => ObservableInput<unknown>,
): OperatorFunction<T, Observable<T>> {
  return windows('windowToggle', byToggle('windowToggle', openings, closingSelector));
}
