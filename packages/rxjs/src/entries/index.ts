export {
  ArgumentOutOfRangeError,
  asyncScheduler as async,
  asyncScheduler,
  EmptyError,
  identity,
  isObservable,
  noop,
  NotFoundError,
  ObjectUnsubscribedError,
  observable,
  pipe,
  SequenceError,
  TimeoutError,
  UnsubscriptionError,
} from '@millrace/core';
export * from '../classes';
export { config } from '../config';
export { ConnectableObservable } from '../connectable-observable';
export { Notification, NotificationKind } from '../notification';
export * from '../operators';
export { onErrorResumeNextWith } from '../operators/combination';
export { queueScheduler as queue, queueScheduler } from '../schedulers/queue';
export { Scheduler } from '../schedulers/scheduler';
export {
  animationFrameScheduler as animationFrame,
  animationFrameScheduler,
  asapScheduler as asap,
  asapScheduler,
} from '../schedulers/turns';
export * from '../sources';
export { VirtualAction, VirtualTimeScheduler } from '../substitutes/virtual-time-scheduler';
export { firstValueFrom, lastValueFrom } from '../value-from';
