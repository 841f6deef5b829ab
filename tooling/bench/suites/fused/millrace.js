import * as library from 'millrace';
import { scenarios } from '../streams/rx-style.js';
import { numbers } from '../streams/work.js';

const { distinctUntilChanged, filter, from, fuse, lastValueFrom, map, reduce, scan, skip, take } = library;

// The other scenarios run too, as in @most/core's process.
export const { mergeArrays, mergeSingles, switchSingles, fanOut, churn } = scenarios(library);

// The callbacks are written in place, so each run has new closures, as a program's do.
export const shortChain = (size) =>
  lastValueFrom(
    from(numbers(size)).pipe(
      fuse(
        filter((n) => n % 2 === 0),
        map((n) => n + 1),
        reduce((total, n) => (total + n) | 0, 0),
      ),
    ),
  );

export const longChain = (size) =>
  lastValueFrom(
    from(numbers(size)).pipe(
      fuse(
        map((n) => n + 1),
        filter((n) => n % 3 !== 0),
        map((n) => n >> 2),
        distinctUntilChanged(),
        skip(10),
        scan((total, n) => (total + n) & 0xffff, 0),
        take(size),
        reduce((total, n) => (total + n) | 0, 0),
      ),
    ),
  );
