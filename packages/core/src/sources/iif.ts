import { checkFunction } from '../runtime/arguments';
import type { Observable } from '../stream/observable';
import type { ObservableInput } from '../stream/types';
import { defer } from './defer';
import { toObservable } from './from';

/**
 * Chooses between two inputs, anew for each subscriber.
 *
 * @example
 * ```ts
 * const signedIn = false;
 * iif(() => signedIn, of('welcome back'), of('please sign in')); // please sign in
 * ```
 */
export function iif<T, F>(
  condition: () => boolean,
  whenTrue: ObservableInput<T>,
  whenFalse: ObservableInput<F>,
): Observable<T | F> {
  checkFunction('iif', 'condition', condition);
  return defer((): Observable<T | F> => toObservable<T | F>(condition() ? whenTrue : whenFalse, 'iif'));
}
