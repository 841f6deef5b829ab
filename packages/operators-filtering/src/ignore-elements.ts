import type { OperatorFunction } from '@millrace/core';
import { ForwardingSink, operator } from '@millrace/core/kit';

/**
 * Drops every value, and passes on only the error or completion.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(ignoreElements()); // completes
 * ```
 */
export function ignoreElements(): OperatorFunction<unknown, never> {
  return operator((downstream) => new IgnoreElementsSink(downstream), ['ignoreElements']);
}

class IgnoreElementsSink extends ForwardingSink<unknown, never> {
  next(): void {
    // Every value is dropped.
  }
}
