import { backpressure } from './backpressure';
import { combination } from './combination';
import type { Example } from './example';
import { filtering } from './filtering';
import { higherOrder } from './higher-order';
import { runtime } from './runtime';
import { sources } from './sources';
import { TOUR } from './tour';
import { transformation } from './transformation';
import { values } from './values';

export const groups: Record<string, readonly Example[]> = {
  'Start here': [TOUR],
  'Higher order': higherOrder,
  'Backpressure and rates': backpressure,
  Values: values,
  Transformation: transformation,
  Filtering: filtering,
  Combination: combination,
  Sources: sources,
  'Schedulers, threads, I/O': runtime,
};

export const examples = Object.values(groups).flat();
