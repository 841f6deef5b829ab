import type {
  Cons,
  MonoTypeOperatorFunction,
  ObservableInput,
  ObservableInputTuple,
  OperatorFunction,
  SchedulerLike,
  ValueFromArray,
} from './common';

/** Collects the streams of its source, and applies `combineLatest` to them when it completes. */
export function combineLatestAll<T>(): OperatorFunction<ObservableInput<T>, T[]>;
export function combineLatestAll<T>(): OperatorFunction<any, T[]>;
export function combineLatestAll<T, R>(
  select: (...values: T[]) => R,
): OperatorFunction<ObservableInput<T>, R>;
export function combineLatestAll<R>(select: (...values: any[]) => R): OperatorFunction<any, R>;

/** @deprecated Use `combineLatestAll`. */
export const combineAll: typeof combineLatestAll;

/** Emits the latest value of the source and of each other, whenever one of them emits. */
export function combineLatestWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, Cons<T, A>>;

/** Emits all of the source, and then all of each other in turn. */
export function concatWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;

/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function endWith<T>(scheduler: SchedulerLike): MonoTypeOperatorFunction<T>;
/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function endWith<T, A extends unknown[] = T[]>(
  ...args: [...A, SchedulerLike]
): OperatorFunction<T, T | ValueFromArray<A>>;
/** Emits the source's values, and then `values`. */
export function endWith<T, A extends unknown[] = T[]>(
  ...values: A
): OperatorFunction<T, T | ValueFromArray<A>>;

/** Emits the values of the source and of the others as they come. */
export function mergeWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;

/** Follows whichever of the source and the others emits first. */
export function raceWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;

/** Emits whether the source and `other` have equal values in the same order. */
export function sequenceEqual<T>(
  other: ObservableInput<T>,
  equals?: (a: T, b: T) => boolean,
): OperatorFunction<T, boolean>;

export function startWith<T>(value: null): OperatorFunction<T, T | null>;
export function startWith<T>(value: undefined): OperatorFunction<T, T | undefined>;
/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function startWith<T, A extends readonly unknown[] = T[]>(
  ...args: [...A, SchedulerLike]
): OperatorFunction<T, T | ValueFromArray<A>>;
/** Emits `values`, and then the source's. */
export function startWith<T, A extends readonly unknown[] = T[]>(
  ...values: A
): OperatorFunction<T, T | ValueFromArray<A>>;

/** Emits each value of the source with the latest of each other, once all of those have emitted. */
export function withLatestFrom<T, A extends unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, [T, ...A]>;
export function withLatestFrom<T, A extends unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: [T, ...A]) => R]
): OperatorFunction<T, R>;

/** Collects the streams of its source, and applies `zip` to them when it completes. */
export function zipAll<T>(): OperatorFunction<ObservableInput<T>, T[]>;
export function zipAll<T>(): OperatorFunction<any, T[]>;
export function zipAll<T, R>(select: (...values: T[]) => R): OperatorFunction<ObservableInput<T>, R>;
export function zipAll<R>(select: (...values: any[]) => R): OperatorFunction<any, R>;

/** Emits the nth value of the source with the nth of each other. */
export function zipWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, Cons<T, A>>;
