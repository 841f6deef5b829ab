import { argumentError, checkFunction } from '../runtime/arguments';
import { isReflex } from './apply';
import { nodeOf } from './node';
import { readEquals } from './options';
import { computedNode } from './rules/formula';
import { TrackedFormula } from './rules/tracked-formula';
import type { DerivedOptions, ReadonlyReflex, ReflexTuple } from './types';
import { derived } from './value';

/**
 * Derives a value from those that `compute` reads. It first runs when it is read or observed, then at most once
 * for a write, and never on a mix of old and new.
 *
 * @example
 * ```ts
 * const width = reflex({ initialValue: 2 });
 * const height = reflex({ initialValue: 3 });
 * computed(() => width.value * height.value).value; // 6
 * ```
 */
export function computed<R>(compute: () => R, options?: DerivedOptions<R>): ReadonlyReflex<R>;
/**
 * Derives a value from the sources that it is given, and from nothing else that `compute` reads.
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
  options?: DerivedOptions<R>,
): ReadonlyReflex<R>;
export function computed(first: unknown, second?: unknown, third?: unknown): ReadonlyReflex<unknown> {
  if (typeof first === 'function') {
    if (typeof second === 'function') throw argumentError('computed', 'options', 'an object', second);
    return derived(new TrackedFormula(first, readEquals('computed', second)).node);
  }
  if (!Array.isArray(first))
    throw argumentError('computed', 'sources', 'an array of values, or a function', first);
  checkSources('computed', first);
  checkFunction('computed', 'compute', second);
  return derived(computedNode(first.map(nodeOf), second as () => unknown, readEquals('computed', third)));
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
