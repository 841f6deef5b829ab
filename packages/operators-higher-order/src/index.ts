export { concatMap } from './concat-map';
export type { Projection, ProjectionContext } from './flatten';
export { mergeMap, type MergeMapOptions } from './merge-map';
export { switchMap } from './switch-map';
