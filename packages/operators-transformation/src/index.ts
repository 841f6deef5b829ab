export { count } from './count';
export { delay } from './delay';
export { delayWhen } from './delay-when';
export { dematerialize } from './dematerialize';
export { finalize } from './finalize';
export {
  type BasicGroupByOptions,
  groupBy,
  type GroupByOptionsWithElement,
  type GroupedObservable,
} from './group-by';
export { map } from './map';
export { materialize } from './materialize';
export { max } from './max';
export { min } from './min';
export { pairwise } from './pairwise';
export { reduce } from './reduce';
export { scan } from './scan';
export { tap, type TapObserver } from './tap';
export { timeInterval, type TimeInterval } from './time-interval';
export { timeout, type TimeoutConfig } from './timeout';
export { timestamp, type Timestamp } from './timestamp';
export { toArray } from './to-array';
