import * as core from '@millrace/core';
import { type Observable, type SchedulerLike, isScheduler } from '@millrace/core';
import { map } from '@millrace/operators-transformation';
import { type Selector, spreading } from '../arguments';
import { from } from '../substitutes/from';

export {
  defer,
  EMPTY,
  empty,
  fromEvent,
  fromEventPattern,
  generate,
  iif,
  NEVER,
  never,
  of,
  range,
  timer,
  using,
} from '@millrace/core';
export { connectable, forkJoin, onErrorResumeNext } from '@millrace/operators-combination';
export { animationFrames } from '@millrace/schedulers';
export { from, scheduled } from '../substitutes/from';
export { combineLatest, concat, merge, partition, race, zip } from './joins';

type Callable = (...values: unknown[]) => void;
type Bound = (...values: unknown[]) => Observable<unknown>;

export function bindCallback(
  call: Callable,
  second?: Selector | SchedulerLike,
  third?: SchedulerLike,
): Bound {
  return selecting((scheduler) => core.bindCallback(call, scheduler), second, third);
}

export function bindNodeCallback(
  call: Callable,
  second?: Selector | SchedulerLike,
  third?: SchedulerLike,
): Bound {
  return selecting((scheduler) => core.bindNodeCallback(call, scheduler), second, third);
}

function selecting(
  bind: (scheduler?: SchedulerLike) => Bound,
  selector?: Selector | SchedulerLike,
  scheduler?: SchedulerLike,
): Bound {
  if (isScheduler(selector)) return bind(selector);
  const bound = bind(scheduler);
  if (!selector) return bound;
  return function (this: unknown, ...values) {
    return map(spreading(selector))(bound.apply(this, values));
  };
}

export function interval(period = 0, scheduler?: SchedulerLike): Observable<number> {
  const ms = period < 0 ? 0 : period;
  return core.timer(ms, ms, scheduler);
}

export function pairs(object: object, scheduler?: SchedulerLike): Observable<unknown> {
  return from(Object.entries(object), scheduler);
}

export function throwError(errorOrFactory: unknown, scheduler?: SchedulerLike): Observable<never> {
  if (!scheduler) return core.throwError(errorOrFactory);
  const create =
    typeof errorOrFactory === 'function' ? (errorOrFactory as () => unknown) : () => errorOrFactory;
  return new core.Observable((subscriber) => scheduler.schedule(() => subscriber.error(create())));
}
