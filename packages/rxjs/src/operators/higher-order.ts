import { identity, type ObservableInput, type SchedulerLike } from '@millrace/core';
import { operator } from '@millrace/core/kit';
import * as engine from '@millrace/operators-higher-order';
import { map } from '@millrace/operators-transformation';
import { catching } from '../../../operators-higher-order/src/mechanisms/catch-sink';
import { merging } from '../../../operators-higher-order/src/mechanisms/merge-sink';
import { SwitchSink } from '../../../operators-higher-order/src/mechanisms/switch-sink';
import { lifting, type Step } from '../lifting';
import { toObservable } from '../substitutes/from';

type Input = ObservableInput<unknown>;
type Project = (value: unknown, index: number) => Input;
type ResultSelector = (outer: unknown, inner: unknown, outerIndex: number, innerIndex: number) => unknown;

export const catchError = /* @__PURE__ */ lifting('catchError', catching);
export const exhaustAll = /* @__PURE__ */ lifting('exhaustAll', engine.exhaustAll);
export const repeat = /* @__PURE__ */ lifting('repeat', engine.repeat);
export const repeatWhen = /* @__PURE__ */ lifting('repeatWhen', engine.repeatWhen);
export const retry = /* @__PURE__ */ lifting('retry', (count?: number | engine.RetryConfig | null) =>
  engine.retry(count === null ? 0 : count),
);
export const retryWhen = /* @__PURE__ */ lifting('retryWhen', engine.retryWhen);
export const switchAll = /* @__PURE__ */ lifting('switchAll', engine.switchAll);
export const switchScan = /* @__PURE__ */ lifting('switchScan', engine.switchScan);

export const mergeMap = /* @__PURE__ */ lifting(
  'mergeMap',
  (project: Project, second?: unknown, third = Infinity) => {
    const concurrency = typeof second === 'number' ? second : (third as number);
    return merging('mergeMap', selecting(project, typeof second === 'function' && second), {
      concurrency,
      highWaterMark: undefined,
      delayError: false,
    });
  },
);

export const switchMap = /* @__PURE__ */ lifting('switchMap', (project: Project, selector?: unknown) =>
  operator((downstream) => new SwitchSink('switchMap', downstream, selecting(project, selector))),
);

export const exhaustMap = /* @__PURE__ */ lifting('exhaustMap', (project: Project, selector?: unknown) =>
  engine.exhaustMap(selecting(project, selector)),
);

export const expand = /* @__PURE__ */ lifting(
  'expand',
  (project: Project, concurrency?: number, scheduler?: SchedulerLike) =>
    engine.expand(
      project,
      { concurrency: (concurrency || 0) < 1 ? Infinity : Number(concurrency) },
      scheduler,
    ),
);

export const mergeScan = /* @__PURE__ */ lifting(
  'mergeScan',
  (
    accumulate: engine.InnerAccumulator<unknown, unknown, Input>,
    seed: unknown,
    concurrency: unknown = Infinity,
  ) => engine.mergeScan(accumulate, seed, Number(concurrency)),
);

export function concatMap(project: Project, selector?: unknown): Step {
  return mergeMap(project, typeof selector === 'function' ? selector : undefined, 1);
}

export function mergeAll(concurrency?: number): Step {
  return mergeMap(identity as Project, concurrency);
}

export function concatAll(): Step {
  return mergeAll(1);
}

export function mergeMapTo(inner: Input, second?: unknown, concurrency?: number): Step {
  return mergeMap(() => inner, second, concurrency);
}

export function concatMapTo(inner: Input, selector?: unknown): Step {
  return concatMap(() => inner, selector);
}

export function switchMapTo(inner: Input, selector?: unknown): Step {
  return switchMap(() => inner, typeof selector === 'function' && selector);
}

export { exhaustAll as exhaust, mergeMap as flatMap };

/** A projection whose inner values pass through a result selector, if there is one. */
function selecting(project: Project, selector?: unknown): Project {
  if (!selector) return project;
  return (outer, outerIndex) =>
    map((inner, innerIndex) => (selector as ResultSelector)(outer, inner, outerIndex, innerIndex))(
      toObservable(project(outer, outerIndex)),
    );
}
