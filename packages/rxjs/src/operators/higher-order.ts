import { identity, type ObservableInput, type SchedulerLike } from '@millrace/core';
import { operator } from '@millrace/core/kit';
import * as engine from '@millrace/operators-higher-order';
import { map } from '@millrace/operators-transformation';
import { catching } from '../../../operators-higher-order/src/mechanisms/catch-sink';
import { merging } from '../../../operators-higher-order/src/mechanisms/merge-sink';
import { SwitchSink } from '../../../operators-higher-order/src/mechanisms/switch-sink';
import type { Step } from '../lifting';
import { toObservable } from '../substitutes/from';

type Input = ObservableInput<unknown>;
type Project = (value: unknown, index: number) => Input;
type ResultSelector = (outer: unknown, inner: unknown, outerIndex: number, innerIndex: number) => unknown;

export {
  exhaustAll,
  exhaustAll as exhaust,
  repeat,
  repeatWhen,
  retryWhen,
  switchAll,
  switchScan,
} from '@millrace/operators-higher-order';

export function catchError(handler: Parameters<typeof catching<unknown>>[0]): Step {
  return catching(handler);
}

export function retry(count?: number | engine.RetryConfig | null): Step {
  return engine.retry(count === null ? 0 : count);
}

export function mergeMap(project: Project, second?: unknown, third = Infinity): Step {
  const concurrency = typeof second === 'number' ? second : third;
  return merging('mergeMap', selecting(project, typeof second === 'function' && second), {
    concurrency,
    highWaterMark: undefined,
    delayError: false,
  });
}

export function switchMap(project: Project, selector?: unknown): Step {
  return operator((downstream) => new SwitchSink('switchMap', downstream, selecting(project, selector)));
}

export function exhaustMap(project: Project, selector?: unknown): Step {
  return engine.exhaustMap(selecting(project, selector));
}

export function expand(project: Project, concurrency?: number, scheduler?: SchedulerLike): Step {
  return engine.expand(
    project,
    { concurrency: (concurrency || 0) < 1 ? Infinity : Number(concurrency) },
    scheduler,
  );
}

export function mergeScan(
  accumulate: engine.InnerAccumulator<unknown, unknown, Input>,
  seed: unknown,
  concurrency: unknown = Infinity,
): Step {
  return engine.mergeScan(accumulate, seed, Number(concurrency));
}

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

export { mergeMap as flatMap };

/** A projection whose inner values pass through a result selector, if there is one. */
function selecting(project: Project, selector?: unknown): Project {
  if (!selector) return project;
  return (outer, outerIndex) =>
    map((inner, innerIndex) => (selector as ResultSelector)(outer, inner, outerIndex, innerIndex))(
      toObservable(project(outer, outerIndex)),
    );
}
