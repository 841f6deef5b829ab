import type { MonoTypeOperatorFunction, ObservableInput } from '@millrace/core';
import { checkFunction } from '@millrace/core/kit';
import { auditBy } from './mechanisms/throttling';

/**
 * After a value, waits until the stream that `durationSelector` gives for it emits, and then emits the newest.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(audit(() => timer(10))); // 3, after 10 ms
 * ```
 */
export function audit<T>(
  durationSelector: (value: T) => ObservableInput<unknown>,
): MonoTypeOperatorFunction<T> {
  checkFunction('audit', 'durationSelector', durationSelector);
  return auditBy('audit', durationSelector);
}
