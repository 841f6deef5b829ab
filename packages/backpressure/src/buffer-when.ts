import type { ObservableInput, OperatorFunction } from '@millrace/core';
import { batches } from './mechanisms/batches';
import { byClosing } from './mechanisms/by-closing';

/**
 * Collects values until the stream that `closingSelector` gives emits. Then it emits them, and starts again.
 *
 * @example
 * ```ts
 * interval(20).pipe(take(3), bufferWhen(() => timer(50))); // [0, 1] [2]
 * ```
 */
export function bufferWhen<T>(closingSelector: () => ObservableInput<unknown>): OperatorFunction<T, T[]> {
  return batches('bufferWhen', byClosing('bufferWhen', closingSelector));
}
