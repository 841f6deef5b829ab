import { count, double } from './work.js';

export const scenario =
  ({ concatMap, from, lastValueFrom, reduce }) =>
  (size) =>
    lastValueFrom(
      from(count(size)).pipe(
        concatMap(double),
        reduce((total, n) => total + n, 0),
      ),
    );
