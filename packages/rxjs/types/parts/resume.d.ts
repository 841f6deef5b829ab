import type { ObservableInputTuple, OperatorFunction } from './common';

/** Goes on with each of the others in turn, when the one before has completed or failed. */
export function onErrorResumeNextWith<T, A extends readonly unknown[]>(
  others: [...ObservableInputTuple<A>],
): OperatorFunction<T, T | A[number]>;
export function onErrorResumeNextWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
