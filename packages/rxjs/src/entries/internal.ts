// Every path under `rxjs/internal/`, but for those of operators.
export { Cold as ColdObservable, Hot as HotObservable } from '../../../testing/src/marbles/sources';
export { AsyncAction, AsyncScheduler } from '../schedulers/async';
export { QueueScheduler } from '../schedulers/queue';
export { AnimationFrameScheduler, AsapScheduler } from '../schedulers/turns';
export { AnonymousSubject } from '../substitutes/subject';
export * from './ajax';
export * from './fetch';
export * from './index';
export * from './testing';
export * from './webSocket';
