import {
  type FollowedValueOf,
  isObservable,
  type Observable,
  type ObservableInput,
  type ObservedValueOf,
  type OperatorFunction,
  type ReadonlyReflex,
} from '@millrace/core';
import { applyTo } from '@millrace/core/kit';
import { checkNoSelector, type Projection } from './mechanisms/flatten';
import { type ConcurrencyOptions, readConcurrency } from './mechanisms/limits';
import { merging } from './mechanisms/merge-sink';
import { mergingInOrder } from './mechanisms/ordered-sink';

/** The options of `mergeMap`. */
export interface MergeMapOptions extends ConcurrencyOptions {
  /**
   * Whether to emit in the order of the source: the inners still run side by side, but the values and the
   * error of each wait until those before it have completed. The default is `false`.
   */
  ordered?: boolean | undefined;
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
  options?: number | ReadonlyReflex<number> | MergeMapOptions,
): OperatorFunction<T, ObservedValueOf<O>>;
/** Derives a value that holds the latest result of any projection. */
export function mergeMap<T, O extends ObservableInput<unknown>>(
  source: ReadonlyReflex<T>,
  project: Projection<T, O>,
  options?: number | ReadonlyReflex<number> | MergeMapOptions,
): ReadonlyReflex<FollowedValueOf<O>>;
export function mergeMap<T, R>(
  source: ReadonlyReflex<T>,
  project: Projection<T, ObservableInput<R> | PromiseLike<ReadonlyReflex<R>>>,
  options?: number | ReadonlyReflex<number> | MergeMapOptions,
): ReadonlyReflex<R | undefined>;
/** The same as `source.pipe(mergeMap(…))`. */
export function mergeMap<T, O extends ObservableInput<unknown>>(
  source: Observable<T>,
  project: Projection<T, O>,
  options?: number | ReadonlyReflex<number> | MergeMapOptions,
): Observable<ObservedValueOf<O>>;
export function mergeMap<T, R>(
  project: Projection<T, ObservableInput<R>> | Observable<T>,
  ...rest: unknown[]
): OperatorFunction<T, R> | Observable<unknown> {
  if (isObservable(project)) return applyTo(project, 'flatten', mergeMap, rest);
  checkNoSelector('mergeMap', rest[0]);
  // RxJS also takes the concurrency after an undefined result selector.
  const [options = (rest[1] as number | undefined) ?? {}] = rest as [(number | MergeMapOptions)?];
  const limits = readConcurrency('mergeMap', options);
  return (typeof options === 'object' && options.ordered ? mergingInOrder : merging)(
    'mergeMap',
    project,
    limits,
  );
}
