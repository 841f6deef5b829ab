// The operators that `rxjs` and `rxjs/operators` both export.
export * from './combination';
export * from './filtering';
export { type BasicGroupByOptions, groupBy, type GroupByOptionsWithElement } from './grouping';
export * from './higher-order';
export * from './multicasting';
export * from './rate';
export * from './transformation';
