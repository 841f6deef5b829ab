import {
  checkCount,
  checkFunction,
  checkNumber,
  type ObservableInput,
  type ObservedValueOf,
  operator,
  type OperatorFunction,
  type QueueOptions,
} from '@millrace/core';
import type { Projection } from './flatten';
import { MergeSink } from './merge-sink';

/** The options of `mergeMap`. */
export interface MergeMapOptions extends QueueOptions {
  /** How many inners may run at a time. The default is no limit. */
  concurrency?: number | undefined;
}

/**
 * Turns each value into an inner stream, and emits from all of them as they come. With a concurrency, further
 * values wait, and the source is paused once 128 do.
 *
 * @example
 * ```ts
 * of(30, 10).pipe(mergeMap((ms) => timer(ms).pipe(map(() => ms)))); // 10 30
 * ```
 */
export function mergeMap<T, O extends ObservableInput<unknown>>(
  project: Projection<T, O>,
  options?: number | MergeMapOptions,
): OperatorFunction<T, ObservedValueOf<O>>;
export function mergeMap<T, R>(
  project: Projection<T, ObservableInput<R>>,
  options: number | MergeMapOptions = {},
): OperatorFunction<T, R> {
  return merging('mergeMap', project, typeof options === 'object' ? options : { concurrency: options });
}

export function merging<T, R>(
  name: string,
  project: Projection<T, ObservableInput<R>>,
  { concurrency = Infinity, highWaterMark }: MergeMapOptions,
): OperatorFunction<T, R> {
  checkFunction(name, 'project', project);
  checkNumber(name, 'concurrency', concurrency, 1);
  if (highWaterMark !== undefined) checkCount(name, 'highWaterMark', highWaterMark, 0);
  return operator((downstream) => new MergeSink(name, downstream, project, concurrency, highWaterMark));
}
