export * from './parts/common';
export * from './parts/errors';
export { fromEvent, fromEventPattern } from './parts/events';
export type { GroupedObservable } from './parts/grouping';
export * from './parts/joins';
export * from './parts/notification';
export * from './parts/operators';
export * from './parts/pipe';
export * from './parts/resume';
export {
  animationFrame,
  animationFrameScheduler,
  asap,
  asapScheduler,
  async,
  asyncScheduler,
  queue,
  queueScheduler,
  Scheduler,
  VirtualAction,
  VirtualTimeScheduler,
} from './parts/schedulers';
export * from './parts/sources';
export {
  AsyncSubject,
  BehaviorSubject,
  config,
  ConnectableObservable,
  firstValueFrom,
  type GlobalConfig,
  isObservable,
  lastValueFrom,
  Observable,
  observable,
  type Operator,
  ReplaySubject,
  Subject,
  Subscriber,
  Subscription,
} from './parts/streams';
