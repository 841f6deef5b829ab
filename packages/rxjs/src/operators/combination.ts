import { type Observable, of } from '@millrace/core';
import { traced } from '@millrace/core/kit';
import * as engine from '@millrace/operators-combination';
import { map } from '@millrace/operators-transformation';
import { readInputs, spreadOrArray } from '../../../operators-combination/src/mechanisms/inputs';
import { join } from '../../../operators-combination/src/mechanisms/join-sink';
import { spreading, takeConcurrency, takeScheduler, takeSelector } from '../arguments';
import { lifting, type Step } from '../lifting';
import { zip as zipOf } from '../sources/joins';

export const combineLatestAll = /* @__PURE__ */ lifting('combineLatestAll', engine.combineLatestAll);
export const raceWith = /* @__PURE__ */ lifting('raceWith', engine.raceWith);
export const sequenceEqual = /* @__PURE__ */ lifting('sequenceEqual', engine.sequenceEqual);
export const withLatestFrom = /* @__PURE__ */ lifting('withLatestFrom', engine.withLatestFrom);
export const zipAll = /* @__PURE__ */ lifting('zipAll', engine.zipAll);
export { onErrorResumeNextWith } from '@millrace/operators-combination';

export const combineLatestWith = /* @__PURE__ */ lifting('combineLatestWith', (...args: unknown[]): Step => {
  const selector = takeSelector(args);
  const combine = engine.combineLatestWith(...(args as Observable<unknown>[]));
  return selector ? (source) => map(spreading(selector))(combine(source)) : combine;
});

export const concatWith = /* @__PURE__ */ lifting('concatWith', (...args: unknown[]): Step => {
  const scheduler = takeScheduler(args);
  return (source) => join(readInputs('concatWith', [source, ...args]), 1, scheduler);
});

export const mergeWith = /* @__PURE__ */ lifting('mergeWith', (...args: unknown[]): Step => {
  const scheduler = takeScheduler(args);
  const concurrency = takeConcurrency(args);
  return (source) => join(readInputs('mergeWith', [source, ...args]), concurrency, scheduler);
});

export const zipWith = /* @__PURE__ */ lifting(
  'zipWith',
  (...args: unknown[]): Step =>
    (source) =>
      zipOf(source, ...args),
);

export const startWith = /* @__PURE__ */ lifting('startWith', (...values: unknown[]): Step => {
  const scheduler = takeScheduler(values);
  if (!scheduler) return engine.startWith(...values);
  return (source) => engine.concat(values, source, scheduler);
});

export function endWith(...values: unknown[]): Step {
  return traced((source) => engine.concat(source, of(...values)));
}

export function race(...args: unknown[]): Step {
  return raceWith(...(spreadOrArray(args) as Observable<unknown>[]));
}
