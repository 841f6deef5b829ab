import type { Cons, ObservableInputTuple, OperatorFunction, SchedulerLike, UnaryFunction } from './common';
import type { onErrorResumeNextWith } from './resume';
import type { Observable } from './streams';

/** @deprecated Use `combineLatestWith`. */
export function combineLatest<T, A extends readonly unknown[], R>(
  others: [...ObservableInputTuple<A>],
  select: (...values: [T, ...A]) => R,
): OperatorFunction<T, R>;
/** @deprecated Use `combineLatestWith`. */
export function combineLatest<T, A extends readonly unknown[], R>(
  others: [...ObservableInputTuple<A>],
): OperatorFunction<T, [T, ...A]>;
/** @deprecated Use `combineLatestWith`. */
export function combineLatest<T, A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: [T, ...A]) => R]
): OperatorFunction<T, R>;
/** @deprecated Use `combineLatestWith`. */
export function combineLatest<T, A extends readonly unknown[], R>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, [T, ...A]>;

/** @deprecated Use `concatWith`. */
export function concat<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
/** @deprecated Use `concatWith`. */
export function concat<T, A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, SchedulerLike]
): OperatorFunction<T, T | A[number]>;

/** @deprecated Use `mergeWith`. */
export function merge<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
/** @deprecated Use `mergeWith`. */
export function merge<T, A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, number]
): OperatorFunction<T, T | A[number]>;
/** @deprecated Use `mergeWith`. */
export function merge<T, A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, SchedulerLike]
): OperatorFunction<T, T | A[number]>;
/** @deprecated Use `mergeWith`. */
export function merge<T, A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, number, SchedulerLike]
): OperatorFunction<T, T | A[number]>;

/** @deprecated Use `onErrorResumeNextWith`. */
export const onErrorResumeNext: typeof onErrorResumeNextWith;

/** @deprecated Use `partition(source, predicate)` from `rxjs`. */
export function partition<T>(
  predicate: (value: T, index: number) => boolean,
  thisArg?: any,
): UnaryFunction<Observable<T>, [Observable<T>, Observable<T>]>;

/** @deprecated Use `raceWith`. */
export function race<T, A extends readonly unknown[]>(
  others: [...ObservableInputTuple<A>],
): OperatorFunction<T, T | A[number]>;
/** @deprecated Use `raceWith`. */
export function race<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;

/** @deprecated Use `zipWith`. */
export function zip<T, A extends readonly unknown[]>(
  others: [...ObservableInputTuple<A>],
): OperatorFunction<T, Cons<T, A>>;
/** @deprecated Use `zipWith`. */
export function zip<T, A extends readonly unknown[], R>(
  others: [...ObservableInputTuple<A>],
  select: (...values: Cons<T, A>) => R,
): OperatorFunction<T, R>;
/** @deprecated Use `zipWith`. */
export function zip<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, Cons<T, A>>;
/** @deprecated Use `zipWith`. */
export function zip<T, A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: Cons<T, A>) => R]
): OperatorFunction<T, R>;
