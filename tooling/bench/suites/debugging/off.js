import * as library from 'millrace';
import { scenarios } from '../streams/rx-style.js';
import { addOne, numbers, sum } from '../streams/work.js';

const { concatMap, from, lastValueFrom, map, mergeMap, of, reduce } = library;

export const { shortChain, longChain, mergeArrays, mergeSingles, switchSingles, fanOut, churn } =
  scenarios(library);

export const fusedChain = scenarios(library, (...operators) => [library.fuse(...operators)]).longChain;

const totalOf = (size, step) => lastValueFrom(from(numbers(size)).pipe(step, reduce(sum, 0)));

export const promises = (size) =>
  totalOf(
    size,
    concatMap(async (n) => n),
  );

export const innerPipes = (size) =>
  totalOf(
    size,
    mergeMap((n) => of(n).pipe(map(addOne))),
  );
