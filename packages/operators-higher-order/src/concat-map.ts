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
import { type ConcatOptions, readTurns } from './mechanisms/limits';
import { merging } from './mechanisms/merge-sink';

/**
 * Turns each value into an inner stream, and runs them one after another. The source is paused once 128
 * values wait.
 *
 * @example
 * ```ts
 * of(30, 10).pipe(concatMap((ms) => timer(ms).pipe(map(() => ms)))); // 30 10
 * ```
 */
export function concatMap<T, O extends ObservableInput<unknown>>(
  project: Projection<T, O>,
  options?: ConcatOptions,
): OperatorFunction<T, ObservedValueOf<O>>;
/** Derives a value from projections that take turns. An inner value is followed until another one waits. */
export function concatMap<T, O extends ObservableInput<unknown>>(
  source: ReadonlyReflex<T>,
  project: Projection<T, O>,
  options?: ConcatOptions,
): ReadonlyReflex<FollowedValueOf<O>>;
export function concatMap<T, R>(
  source: ReadonlyReflex<T>,
  project: Projection<T, ObservableInput<R> | PromiseLike<ReadonlyReflex<R>>>,
  options?: ConcatOptions,
): ReadonlyReflex<R | undefined>;
/** The same as `source.pipe(concatMap(…))`. */
export function concatMap<T, O extends ObservableInput<unknown>>(
  source: Observable<T>,
  project: Projection<T, O>,
  options?: ConcatOptions,
): Observable<ObservedValueOf<O>>;
export function concatMap<T, R>(
  project: Projection<T, ObservableInput<R>> | Observable<T>,
  ...rest: unknown[]
): OperatorFunction<T, R> | Observable<unknown> {
  if (isObservable(project)) return applyTo(project, 'flatten', concatMap, rest);
  checkNoSelector('concatMap', rest[0]);
  const [options] = rest as [ConcatOptions?];
  return merging('concatMap', project, readTurns('concatMap', options));
}
