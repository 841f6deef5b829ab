import { argumentError, checkFunction } from '../runtime/arguments';
import { checkSources } from './check-sources';
import { type Node, nodeOf } from './node';
import { readEquals } from './options';
import { computedNode } from './rules/formula';
import { trackedNode } from './rules/tracked-formula';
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
  return derived(
    typeof first === 'function' ? tracked(first as () => unknown, second) : explicit(first, second, third),
  );
}

function tracked(compute: () => unknown, options: unknown): Node {
  if (typeof options === 'function') throw argumentError('computed', 'options', 'an object', options);
  return trackedNode(compute, readEquals('computed', options));
}

function explicit(sources: unknown, compute: unknown, options: unknown): Node {
  if (!Array.isArray(sources))
    throw argumentError('computed', 'sources', 'an array of values, or a function', sources);
  checkSources('computed', sources);
  checkFunction('computed', 'compute', compute);
  return computedNode(sources.map(nodeOf), compute as () => unknown, readEquals('computed', options));
}
