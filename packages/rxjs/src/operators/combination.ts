import { type Observable, of } from '@millrace/core';
import { traced } from '@millrace/core/kit';
import * as engine from '@millrace/operators-combination';
import { map } from '@millrace/operators-transformation';
import { readInputs, spreadOrArray } from '../../../operators-combination/src/mechanisms/inputs';
import { join } from '../../../operators-combination/src/mechanisms/join-sink';
import { spreading, takeConcurrency, takeScheduler, takeSelector } from '../arguments';
import { lifting, type Step } from '../lifting';
import { zip as zipOf } from '../sources/joins';

export { combineLatestAll, onErrorResumeNextWith, zipAll } from '@millrace/operators-combination';

export function raceWith(...args: Parameters<typeof engine.raceWith>): Step {
  return lifting(engine.raceWith(...args));
}

export function sequenceEqual(...args: Parameters<typeof engine.sequenceEqual>): Step {
  return lifting(engine.sequenceEqual(...args));
}

export function withLatestFrom(...args: Parameters<typeof engine.withLatestFrom>): Step {
  return lifting(engine.withLatestFrom(...args));
}

export function combineLatestWith(...args: unknown[]): Step {
  const selector = takeSelector(args);
  const combine = engine.combineLatestWith(...(args as Observable<unknown>[]));
  return lifting(selector ? (source) => map(spreading(selector))(combine(source)) : combine);
}

export function concatWith(...args: unknown[]): Step {
  const scheduler = takeScheduler(args);
  return lifting((source) => join(readInputs('concatWith', [source, ...args]), 1, scheduler));
}

export function mergeWith(...args: unknown[]): Step {
  const scheduler = takeScheduler(args);
  const concurrency = takeConcurrency(args);
  return lifting((source) => join(readInputs('mergeWith', [source, ...args]), concurrency, scheduler));
}

export function zipWith(...args: unknown[]): Step {
  return lifting((source) => zipOf(source, ...args));
}

export function startWith(...values: unknown[]): Step {
  const scheduler = takeScheduler(values);
  if (!scheduler) return engine.startWith(...values);
  return lifting((source) => engine.concat(values, source, scheduler));
}

export function endWith(...values: unknown[]): Step {
  return traced((source) => engine.concat(source, of(...values)));
}

export function race(...args: unknown[]): Step {
  return raceWith(...(spreadOrArray(args) as Observable<unknown>[]));
}
