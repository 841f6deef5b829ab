import { computed, identity, type ReadonlyReflex, type ReflexTuple } from '@millrace/core';
import { checkSources } from '@millrace/core/kit';

/**
 * Derives a value that holds the current values of all its sources, and never a mix of old and new.
 *
 * @example
 * ```ts
 * const n = reflex({ initialValue: 1 });
 * const s = reflex({ initialValue: 'x' });
 * combine([n, s]).value; // [1, 'x']
 * ```
 */
export function combine<T extends readonly unknown[]>(
  sources: readonly [...ReflexTuple<T>],
): ReadonlyReflex<T> {
  checkSources('combine', sources);
  return computed<T, T>(sources, identity);
}
