// Apart from `computed`, so that the kit does not import the graph.
import { argumentError } from '../runtime/arguments';
import { isReflex } from './apply';

/** Throws unless `sources` is an array of one or more values. */
export function checkSources(caller: string, sources: unknown): void {
  if (!Array.isArray(sources)) throw argumentError(caller, 'sources', 'an array of values', sources);
  if (sources.length === 0) throw new RangeError(`${caller} requires at least one source`);
  for (const source of sources) {
    if (isReflex(source)) continue;
    throw argumentError(caller, 'each source', 'a value (toReflex makes one of a stream)', source);
  }
}
