import type { ObservableInput, OperatorFunction } from '@millrace/core';
import { batches } from './mechanisms/batches';
import { byToggle } from './mechanisms/by-toggle';

/**
 * Opens a batch whenever `openings` emits, and emits it when the stream that `closingSelector` gives for that
 * opening emits. Batches may overlap.
 *
 * @example
 * ```ts
 * interval(20).pipe(take(3), bufferToggle(timer(30), () => timer(20))); // [1]
 * ```
 */
export function bufferToggle<T, O>(
  openings: ObservableInput<O>,
  closingSelector: (opening: O) => ObservableInput<unknown>,
): OperatorFunction<T, T[]> {
  return batches('bufferToggle', byToggle('bufferToggle', openings, closingSelector));
}
