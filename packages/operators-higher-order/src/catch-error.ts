import {
  checkFunction,
  type Observable,
  type ObservableInput,
  type ObservedValueOf,
  type OperatorFunction,
  type Thrown,
} from '@millrace/core';
import { catching } from './catch-sink';

/**
 * When the source fails, goes on with the stream that `handler` returns. Its second argument is the source
 * with this same handler, so returning that tries again.
 *
 * @example
 * ```ts
 * from(Promise.reject(new Error('offline'))).pipe(catchError(() => of('cached'))); // cached
 * ```
 */
export function catchError<T, O extends ObservableInput<unknown>>(
  handler: (error: Thrown, caught: Observable<T>) => O,
): OperatorFunction<T, T | ObservedValueOf<O>>;
export function catchError<T>(
  handler: (error: Thrown, caught: Observable<T>) => ObservableInput<T>,
): OperatorFunction<T, T> {
  checkFunction('catchError', 'handler', handler);
  return catching(handler);
}
