import type { Observable, ObservableInput, OperatorFunction } from '@millrace/core';
import { fromArgument } from '@millrace/core/kit';
import { byBoundaries } from './mechanisms/by-boundaries';
import { windows } from './mechanisms/windows';

/**
 * Splits the source into streams, and starts a new one whenever `boundaries` emits.
 *
 * @example
 * ```ts
 * interval(20).pipe(
 *   take(3),
 *   window(timer(50)),
 *   mergeMap((part) => part.pipe(toArray())),
 * ); // [0, 1] [2]
 * ```
 */
export function window<T>(boundaries: ObservableInput<unknown>): OperatorFunction<T, Observable<T>> {
  return windows('window', byBoundaries(fromArgument('window', 'boundaries', boundaries)));
}
