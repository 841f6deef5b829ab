export * from '@millrace/backpressure';
// Not `merge`, `zip` and the other sources: at this path, RxJS has deprecated operators of those names.
export {
  combineLatestAll,
  combineLatestWith,
  concatWith,
  connect,
  type ConnectConfig,
  endWith,
  mergeWith,
  onErrorResumeNextWith,
  raceWith,
  sequenceEqual,
  share,
  type ShareConfig,
  shareReplay,
  type ShareReplayConfig,
  startWith,
  withLatestFrom,
  zipAll,
  zipWith,
} from '@millrace/operators-combination';
export * from '@millrace/operators-filtering';
export * from '@millrace/operators-higher-order';
export * from '@millrace/operators-transformation';
export type { TimeoutInfo } from '@millrace/core';
export { observeOn, subscribeOn } from '@millrace/schedulers';
