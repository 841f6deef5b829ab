import { argumentError, checkFunction } from '../runtime/arguments';
import { isReflex } from './apply';
import { nodeOf } from './node';
import { computedNode } from './rules/formula';
import type { ReadonlyReflex, ReflexTuple } from './types';
import { derived } from './value';

/**
 * Derives a value from several. It is computed at most once for a write, and never from a mix of old and new.
 *
 * @example
 * ```ts
 * const width = reflex({ initialValue: 2 });
 * const height = reflex({ initialValue: 3 });
 * computed([width, height], ([w, h]) => w * h).value; // 6
 * ```
 */
export function computed<T extends readonly unknown[], R>(
  sources: readonly [...ReflexTuple<T>],
  compute: (values: T) => R,
): ReadonlyReflex<R> {
  checkSources('computed', sources);
  checkFunction('computed', 'compute', compute);
  return derived(computedNode(sources.map(nodeOf), compute as (values: unknown) => R));
}

/** Throws unless `sources` is an array of one or more values. */
export function checkSources(caller: string, sources: unknown): void {
  if (!Array.isArray(sources)) throw argumentError(caller, 'sources', 'an array of values', sources);
  if (sources.length === 0) throw new RangeError(`${caller} requires at least one source`);
  for (const source of sources) {
    if (isReflex(source)) continue;
    throw argumentError(caller, 'each source', 'a value (toReflex makes one of a stream)', source);
  }
}
