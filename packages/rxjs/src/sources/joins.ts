import { defer, EMPTY, type Observable } from '@millrace/core';
import { race as engineRace } from '@millrace/operators-combination';
import { map } from '@millrace/operators-transformation';
import { subscribeOn } from '@millrace/schedulers';
import {
  readGroup,
  readInputs,
  readSelector,
  spreadOrArray,
} from '../../../operators-combination/src/mechanisms/inputs';
import { join } from '../../../operators-combination/src/mechanisms/join-sink';
import { combining } from '../../../operators-combination/src/mechanisms/latest-group';
import { zipping } from '../../../operators-combination/src/mechanisms/zip-group';
import { spreading, takeConcurrency, takeScheduler, takeSelector } from '../arguments';
import { partition as partitionBy } from '../operators/filtering';
import { from } from '../substitutes/from';

export { concat } from '@millrace/operators-combination';

export function combineLatest(...args: unknown[]): Observable<unknown> {
  const scheduler = takeScheduler(args);
  if (!scheduler) return combining(readGroup('combineLatest', args));
  const selector = takeSelector(args);
  const group = readGroup('combineLatest', args);
  if (group.sources.length === 0) return from([], scheduler);
  // The whole starts in a task, and each source in another.
  const later = subscribeOn(scheduler);
  const sources = group.inputs.map((input) => later(defer(() => from(input, scheduler))));
  const combined = later(combining({ ...group, sources }));
  return selector ? map(spreading(selector))(combined) : combined;
}

export function merge(...args: unknown[]): Observable<unknown> {
  const scheduler = takeScheduler(args);
  const concurrency = takeConcurrency(args);
  if (args.length < 2) return args.length > 0 ? from(args[0]) : EMPTY;
  return join(readInputs('merge', args), concurrency, scheduler);
}

export function partition(source: unknown, ...test: Parameters<typeof partitionBy>): Observable<unknown>[] {
  return partitionBy(...test)(from(source));
}

export function race(...args: unknown[]): Observable<unknown> {
  const inputs = spreadOrArray(args) as Observable<unknown>[];
  return inputs.length === 1 ? from(inputs[0]) : engineRace(inputs);
}

export function zip(...args: unknown[]): Observable<unknown> {
  const shape = readSelector('zip', takeSelector(args));
  return zipping('zip', readInputs('zip', spreadOrArray(args)), shape);
}
