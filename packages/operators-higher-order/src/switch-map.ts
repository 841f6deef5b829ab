import {
  type FollowedValueOf,
  isObservable,
  type Observable,
  type ObservableInput,
  type ObservedValueOf,
  type OperatorFunction,
  type ReadonlyReflex,
} from '@millrace/core';
import { applyTo, checkFunction, operator } from '@millrace/core/kit';
import { checkNoSelector, type Projection } from './mechanisms/flatten';
import { SwitchSink } from './mechanisms/switch-sink';

/**
 * Turns each value into an inner stream, and cancels the one before it. A slow consumer does not make it cut off
 * an inner of up to 128 values: it holds those, and pauses its source while it holds that many.
 *
 * @example
 * ```ts
 * of(30, 10).pipe(switchMap((ms) => timer(ms).pipe(map(() => ms)))); // 10
 * ```
 */
export function switchMap<T, O extends ObservableInput<unknown>>(
  project: Projection<T, O>,
): OperatorFunction<T, ObservedValueOf<O>>;
/**
 * Derives a value that follows the latest projection: a promise, a stream, a value or a promise of a value.
 *
 * @example
 * ```ts
 * const id = reflex({ initialValue: 1 });
 * switchMap(id, async (n) => `user ${n}`).subscribe(console.log); // undefined, then user 1
 * ```
 */
export function switchMap<T, O extends ObservableInput<unknown>>(
  source: ReadonlyReflex<T>,
  project: Projection<T, O>,
): ReadonlyReflex<FollowedValueOf<O>>;
export function switchMap<T, R>(
  source: ReadonlyReflex<T>,
  project: Projection<T, ObservableInput<R> | PromiseLike<ReadonlyReflex<R>>>,
): ReadonlyReflex<R | undefined>;
/** The same as `source.pipe(switchMap(…))`. */
export function switchMap<T, O extends ObservableInput<unknown>>(
  source: Observable<T>,
  project: Projection<T, O>,
): Observable<ObservedValueOf<O>>;
export function switchMap<T, R>(
  project: Projection<T, ObservableInput<R>> | Observable<T>,
  ...rest: unknown[]
): OperatorFunction<T, R> | Observable<unknown> {
  if (isObservable(project)) return applyTo(project, 'flatten', switchMap, rest);
  checkFunction('switchMap', 'project', project);
  checkNoSelector('switchMap', rest[0]);
  return operator((downstream) => new SwitchSink('switchMap', downstream, project));
}
