export { catchError } from './catch-error';
export { concatMap } from './concat-map';
export type { Projection, ProjectionContext } from './flatten';
export { mergeMap, type MergeMapOptions } from './merge-map';
export type { ConcurrencyOptions } from './merge-sink';
export { switchMap } from './switch-map';
