import type { ObservableInput, ObservableInputTuple, OperatorFunction } from '@millrace/core';
import { traced } from '@millrace/core/kit';
import { spreadOrArray } from './mechanisms/inputs';
import { onErrorResumeNext } from './on-error-resume-next';

/**
 * Goes on with each of the others in turn, whether the one before completes or fails. Errors are discarded.
 *
 * @example
 * ```ts
 * throwError(() => new Error('skipped')).pipe(onErrorResumeNextWith(of(1))); // 1
 * ```
 */
export function onErrorResumeNextWith<T, A extends readonly unknown[]>(
  others: readonly [...ObservableInputTuple<A>],
): OperatorFunction<T, T | A[number]>;
/** The same, with the others as separate arguments. */
export function onErrorResumeNextWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
export function onErrorResumeNextWith(...args: unknown[]): OperatorFunction<unknown, unknown> {
  const others = spreadOrArray(args) as ObservableInput<unknown>[];
  return traced((source) => onErrorResumeNext([source, ...others]));
}
