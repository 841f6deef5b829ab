import {
  type FallbackValueOf,
  isObservable,
  type Observable,
  type ObservableInput,
  type ObservedValueOf,
  type OperatorFunction,
  type ReadonlyReflex,
  type Thrown,
} from '@millrace/core';
import { applyTo, checkFunction } from '@millrace/core/kit';
import { catching } from './mechanisms/catch-sink';

/**
 * When the source fails, goes on with the stream that `handler` returns. Its second argument is the source
 * with this same handler, so returning that tries again.
 *
 * @example
 * ```ts
 * throwError(() => new Error('offline')).pipe(catchError(() => of('cached'))); // cached
 * ```
 */
export function catchError<T, O extends ObservableInput<unknown>>(
  handler: (error: Thrown, caught: Observable<T>) => O,
): OperatorFunction<T, T | ObservedValueOf<O>>;
/**
 * Derives a value that shows a fallback while the source has an error. `handler` returns a plain value, or a
 * value, stream or promise to follow until the source recovers.
 *
 * @example
 * ```ts
 * const n = reflex({ initialValue: 1 });
 * const safe = catchError(n, () => 0);
 * n.setError(new Error('offline'));
 * safe.value; // 0
 * ```
 */
export function catchError<T, O = T>(
  source: ReadonlyReflex<T>,
  handler: (error: Thrown) => O,
): ReadonlyReflex<T | FallbackValueOf<O>>;
export function catchError<T, R = T>(
  source: ReadonlyReflex<T>,
  handler: (error: Thrown) => R | ReadonlyReflex<R>,
): ReadonlyReflex<T | R>;
/** The same as `source.pipe(catchError(…))`. */
export function catchError<T, O extends ObservableInput<unknown>>(
  source: Observable<T>,
  handler: (error: Thrown, caught: Observable<T>) => O,
): Observable<T | ObservedValueOf<O>>;
export function catchError<T>(
  handler: ((error: Thrown, caught: Observable<T>) => ObservableInput<T>) | Observable<T>,
  ...rest: unknown[]
): OperatorFunction<T, T> | Observable<unknown> {
  if (isObservable(handler)) return applyTo(handler, 'catch', catchError, rest);
  checkFunction('catchError', 'handler', handler);
  return catching(handler);
}
