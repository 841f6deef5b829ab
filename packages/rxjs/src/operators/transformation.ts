import type { Observable, ObservableInput, ObservableNotification, SchedulerLike } from '@millrace/core';
import { traced } from '@millrace/core/kit';
import { concat } from '@millrace/operators-combination';
import { ignoreElements, take } from '@millrace/operators-filtering';
import * as engine from '@millrace/operators-transformation';
import { lifting, type Step } from '../lifting';
import { Notification } from '../notification';

type Project<R = unknown> = (value: unknown, index: number) => R;

export {
  delay,
  dematerialize,
  finalize,
  pairwise,
  reduce,
  scan,
  tap,
  timestamp,
  toArray,
} from '@millrace/operators-transformation';
export { observeOn, subscribeOn } from '@millrace/schedulers';

export function count(predicate?: Project<boolean>): Step {
  return engine.count(predicate || undefined);
}

export function max(compare?: unknown): Step {
  return engine.max(comparisonOf(compare));
}

export function min(compare?: unknown): Step {
  return engine.min(comparisonOf(compare));
}

function comparisonOf(given: unknown): ((a: unknown, b: unknown) => number) | undefined {
  return typeof given === 'function' ? (given as (a: unknown, b: unknown) => number) : undefined;
}

export function map(project: Project, thisArg?: unknown): Step {
  return engine.map(thisArg === undefined ? project : project.bind(thisArg));
}

export function mapTo(value: unknown): Step {
  return map(() => value);
}

export function pluck(...keys: PropertyKey[]): Step {
  if (keys.length === 0) throw new Error('list of properties cannot be empty.');
  return map((value) =>
    keys.reduce((inner, key) => (inner as Record<PropertyKey, unknown> | null)?.[key], value),
  );
}

export function delayWhen(
  duration: Project<ObservableInput<unknown>>,
  subscriptionDelay?: Observable<unknown>,
): Step {
  const delayed = engine.delayWhen(duration);
  if (!subscriptionDelay) return delayed;
  return traced((source) => concat(subscriptionDelay.pipe(take(1), ignoreElements()), delayed(source)));
}

export function groupBy(
  key: (value: unknown) => unknown,
  element?: unknown,
  duration?: unknown,
  connector?: unknown,
): Step {
  const options = element && typeof element !== 'function' ? element : { element, duration, connector };
  return engine.groupBy(key, options as engine.BasicGroupByOptions<unknown, unknown>);
}

export function materialize(): Step {
  return lifting((source) => source.pipe(engine.materialize(), engine.map(toNotification)));
}

function toNotification(event: ObservableNotification<unknown>): Notification<unknown> {
  if (event.kind === 'N') return Notification.createNext(event.value);
  return event.kind === 'E' ? Notification.createError(event.error) : Notification.createComplete();
}

export class TimeInterval<T> {
  constructor(
    public value: T,
    public interval: number,
  ) {}
}

export function timeInterval(scheduler?: SchedulerLike): Step {
  return lifting((source) =>
    source.pipe(
      engine.timeInterval(scheduler),
      engine.map(({ value, interval }) => new TimeInterval(value, interval)),
    ),
  );
}

type TimeoutConfig = engine.TimeoutConfig<unknown, ObservableInput<unknown>>;

export function timeout(limit: unknown, scheduler?: SchedulerLike | null): Step {
  const config = limitOf(limit) ?? (limit as TimeoutConfig);
  if (config.first == null && config.each == null) throw new TypeError('No timeout provided.');
  return engine.timeout(config as number, scheduler ?? undefined);
}

export function timeoutWith(
  limit: unknown,
  fallback: ObservableInput<unknown>,
  scheduler?: SchedulerLike,
): Step {
  if (!fallback) throw new TypeError('No observable provided to switch to');
  return timeout({ ...limitOf(limit), with: () => fallback }, scheduler);
}

function limitOf(limit: unknown): TimeoutConfig | undefined {
  if (typeof limit === 'number') return { each: limit };
  return limit instanceof Date && !isNaN(+limit) ? { first: limit } : undefined;
}
