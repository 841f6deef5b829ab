import { from, reduce } from 'ix/asynciterable';
import { map } from 'ix/asynciterable/operators';
import { count, double } from './work.js';

export const oneAtATime = (size) =>
  reduce(from(count(size)).pipe(map(double)), { callback: (total, n) => total + n, seed: 0 });
