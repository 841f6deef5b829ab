import type { Observable, ObservableInput, ObservableNotification, SchedulerLike } from '@millrace/core';
import { concat } from '@millrace/operators-combination';
import { ignoreElements, take } from '@millrace/operators-filtering';
import * as engine from '@millrace/operators-transformation';
import { observeOn as engineObserveOn, subscribeOn as engineSubscribeOn } from '@millrace/schedulers';
import { lifting, type Step } from '../lifting';
import { Notification } from '../notification';

type Project<R = unknown> = (value: unknown, index: number) => R;

export const delay = /* @__PURE__ */ lifting('delay', engine.delay);
export const dematerialize = /* @__PURE__ */ lifting('dematerialize', engine.dematerialize);
export const finalize = /* @__PURE__ */ lifting('finalize', engine.finalize);
export const pairwise = /* @__PURE__ */ lifting('pairwise', engine.pairwise);
export const reduce = /* @__PURE__ */ lifting('reduce', engine.reduce);
export const scan = /* @__PURE__ */ lifting('scan', engine.scan);
export const tap = /* @__PURE__ */ lifting('tap', engine.tap);
export const timestamp = /* @__PURE__ */ lifting('timestamp', engine.timestamp);
export const toArray = /* @__PURE__ */ lifting('toArray', engine.toArray);
export const observeOn = /* @__PURE__ */ lifting('observeOn', engineObserveOn);
export const subscribeOn = /* @__PURE__ */ lifting('subscribeOn', engineSubscribeOn);

export const count = /* @__PURE__ */ lifting('count', (predicate?: Project<boolean>) =>
  engine.count(predicate || undefined),
);
export const max = /* @__PURE__ */ lifting('max', (compare?: unknown) => engine.max(comparisonOf(compare)));
export const min = /* @__PURE__ */ lifting('min', (compare?: unknown) => engine.min(comparisonOf(compare)));

function comparisonOf(given: unknown): ((a: unknown, b: unknown) => number) | undefined {
  return typeof given === 'function' ? (given as (a: unknown, b: unknown) => number) : undefined;
}

export const map = /* @__PURE__ */ lifting('map', (project: Project, thisArg?: unknown) =>
  engine.map(thisArg === undefined ? project : project.bind(thisArg)),
);

export function mapTo(value: unknown): Step {
  return map(() => value);
}

export function pluck(...keys: PropertyKey[]): Step {
  if (keys.length === 0) throw new Error('list of properties cannot be empty.');
  return map((value) =>
    keys.reduce((inner, key) => (inner as Record<PropertyKey, unknown> | null)?.[key], value),
  );
}

export const delayWhen = /* @__PURE__ */ lifting(
  'delayWhen',
  (duration: Project<ObservableInput<unknown>>, subscriptionDelay?: Observable<unknown>): Step => {
    const delayed = engine.delayWhen(duration);
    if (!subscriptionDelay) return delayed;
    return (source) => concat(subscriptionDelay.pipe(take(1), ignoreElements()), delayed(source));
  },
);

export const groupBy = /* @__PURE__ */ lifting(
  'groupBy',
  (key: (value: unknown) => unknown, element?: unknown, duration?: unknown, connector?: unknown) => {
    const options = element && typeof element !== 'function' ? element : { element, duration, connector };
    return engine.groupBy(key, options as engine.BasicGroupByOptions<unknown, unknown>);
  },
);

export const materialize = /* @__PURE__ */ lifting(
  'materialize',
  (): Step => (source) => source.pipe(engine.materialize(), engine.map(toNotification)),
);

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

export const timeInterval = /* @__PURE__ */ lifting(
  'timeInterval',
  (scheduler?: SchedulerLike): Step =>
    (source) =>
      source.pipe(
        engine.timeInterval(scheduler),
        engine.map(({ value, interval }) => new TimeInterval(value, interval)),
      ),
);

type TimeoutConfig = engine.TimeoutConfig<unknown, ObservableInput<unknown>>;

export const timeout = /* @__PURE__ */ lifting(
  'timeout',
  (limit: unknown, scheduler?: SchedulerLike | null) => {
    const config = limitOf(limit) ?? (limit as TimeoutConfig);
    if (config.first == null && config.each == null) throw new TypeError('No timeout provided.');
    return engine.timeout(config as number, scheduler ?? undefined);
  },
);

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
