import { identity, type ObservableInput, type SchedulerLike } from '@millrace/core';
import * as engine from '@millrace/operators-higher-order';
import { map } from '@millrace/operators-transformation';
import { catching } from '../../../operators-higher-order/src/catch-sink';
import { merging } from '../../../operators-higher-order/src/merge-sink';
import { lifting, type Step } from '../lifting';
import { toObservable } from '../substitutes/from';

type Input = ObservableInput<unknown>;
type Project = (value: unknown, index: number) => Input;
type ResultSelector = (outer: unknown, inner: unknown, outerIndex: number, innerIndex: number) => unknown;
type Accumulator = (total: unknown, value: unknown, index: number) => Input;

export const catchError = /* @__PURE__ */ lifting(catching);
export const exhaustAll = /* @__PURE__ */ lifting(engine.exhaustAll);
export const repeat = /* @__PURE__ */ lifting(engine.repeat);
export const repeatWhen = /* @__PURE__ */ lifting(engine.repeatWhen);
export const retry = /* @__PURE__ */ lifting(engine.retry);
export const retryWhen = /* @__PURE__ */ lifting(engine.retryWhen);
export const switchAll = /* @__PURE__ */ lifting(engine.switchAll);

export const mergeMap = /* @__PURE__ */ lifting((project: Project, second?: unknown, third = Infinity) => {
  const concurrency = typeof second === 'number' ? second : (third as number);
  return merging('mergeMap', selecting(project, second), { concurrency, highWaterMark: Infinity });
});

export const switchMap = /* @__PURE__ */ lifting((project: Project, selector?: unknown) =>
  engine.switchMap(selecting(project, selector)),
);

export const exhaustMap = /* @__PURE__ */ lifting((project: Project, selector?: unknown) =>
  engine.exhaustMap(selecting(project, selector)),
);

export const expand = /* @__PURE__ */ lifting(
  (project: Project, concurrency = Infinity, scheduler?: SchedulerLike) =>
    engine.expand(
      selecting(project),
      (concurrency as number) >= 1 ? Number(concurrency) : Infinity,
      scheduler,
    ),
);

export const mergeScan = /* @__PURE__ */ lifting(
  (accumulate: Accumulator, seed: unknown, concurrency?: number) =>
    engine.mergeScan((total, value, index) => accumulate(total, value, index), seed, concurrency),
);

export const switchScan = /* @__PURE__ */ lifting((accumulate: Accumulator, seed: unknown) =>
  engine.switchScan((total, value, index) => accumulate(total, value, index), seed),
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
  return switchMap(() => inner, selector);
}

export { exhaustAll as exhaust, mergeMap as flatMap };

/** A projection whose inner values pass through a result selector, if there is one. */
function selecting(project: Project, selector?: unknown): Project {
  if (typeof selector !== 'function') return (value, index) => project(value, index);
  return (outer, outerIndex) =>
    map((inner, innerIndex) => (selector as ResultSelector)(outer, inner, outerIndex, innerIndex))(
      toObservable(project(outer, outerIndex)),
    );
}
