import type { ObservableInput, ObservableInputTuple, ObservedValueOf, SchedulerLike } from './common';
import type { Observable } from './streams';

declare const untyped: unique symbol;

/** A type that only `any` is assignable to. It keeps `any` from matching an overload that gives `never`. */
type Untyped = typeof untyped;

/** Emits the latest value of each source whenever one of them emits. */
export function combineLatest<S extends Untyped>(sources: S): Observable<unknown>;
export function combineLatest(sources: []): Observable<never>;
export function combineLatest<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
): Observable<A>;
/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function combineLatest<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  select: (...values: A) => R,
  scheduler: SchedulerLike,
): Observable<R>;
export function combineLatest<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  select: (...values: A) => R,
): Observable<R>;
/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function combineLatest<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
  scheduler: SchedulerLike,
): Observable<A>;
/** @deprecated Pass the sources as an array. */
export function combineLatest<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A>;
/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function combineLatest<A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: A) => R, SchedulerLike]
): Observable<R>;
/** @deprecated Pass the sources as an array. */
export function combineLatest<A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>;
/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function combineLatest<A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, SchedulerLike]
): Observable<A>;
export function combineLatest(sources: { [K in any]: never }): Observable<never>;
export function combineLatest<S extends Record<string, ObservableInput<any>>>(
  sources: S,
): Observable<{ [K in keyof S]: ObservedValueOf<S[K]> }>;

/** Emits all of each source in turn. */
export function concat<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function concat<A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, SchedulerLike]
): Observable<A[number]>;

/** Emits the last value of each source, when all have completed. */
export function forkJoin<S extends Untyped>(sources: S): Observable<unknown>;
export function forkJoin(sources: null | undefined): Observable<never>;
export function forkJoin(sources: readonly []): Observable<never>;
export function forkJoin<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
): Observable<A>;
export function forkJoin<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  select: (...values: A) => R,
): Observable<R>;
/** @deprecated Pass the sources as an array. */
export function forkJoin<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A>;
/** @deprecated Pass the sources as an array. */
export function forkJoin<A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>;
export function forkJoin(sources: { [K in any]: never }): Observable<never>;
export function forkJoin<S extends Record<string, ObservableInput<any>>>(
  sources: S,
): Observable<{ [K in keyof S]: ObservedValueOf<S[K]> }>;

/** Emits the values of all sources as they come. A number at the end limits how many are subscribed at a time. */
export function merge<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;
export function merge<A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, number?]
): Observable<A[number]>;
/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function merge<A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, SchedulerLike?]
): Observable<A[number]>;
/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function merge<A extends readonly unknown[]>(
  ...args: [...ObservableInputTuple<A>, number?, SchedulerLike?]
): Observable<A[number]>;

/** Emits all of each source in turn, and goes on to the next after an error too. */
export function onErrorResumeNext<A extends readonly unknown[]>(
  sources: [...ObservableInputTuple<A>],
): Observable<A[number]>;
export function onErrorResumeNext<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;

/** @deprecated Use an arrow function in place of `thisArg`. */
export function partition<T, U extends T, This>(
  source: ObservableInput<T>,
  predicate: (this: This, value: T, index: number) => value is U,
  thisArg: This,
): [Observable<U>, Observable<Exclude<T, U>>];
/** Splits a source in two: the values that pass `predicate`, and the rest. */
export function partition<T, U extends T>(
  source: ObservableInput<T>,
  predicate: (value: T, index: number) => value is U,
): [Observable<U>, Observable<Exclude<T, U>>];
/** @deprecated Use an arrow function in place of `thisArg`. */
export function partition<T, This>(
  source: ObservableInput<T>,
  predicate: (this: This, value: T, index: number) => boolean,
  thisArg: This,
): [Observable<T>, Observable<T>];
/** Splits a source in two: the values that pass `predicate`, and the rest. */
export function partition<T>(
  source: ObservableInput<T>,
  predicate: (value: T, index: number) => boolean,
): [Observable<T>, Observable<T>];

/** Follows the source that emits first, and drops the others. */
export function race<A extends readonly unknown[]>(
  sources: [...ObservableInputTuple<A>],
): Observable<A[number]>;
export function race<A extends readonly unknown[]>(
  ...sources: [...ObservableInputTuple<A>]
): Observable<A[number]>;

/** Emits the first values of all sources together, then the second, and so on. */
export function zip<A extends readonly unknown[]>(sources: [...ObservableInputTuple<A>]): Observable<A>;
export function zip<A extends readonly unknown[], R>(
  sources: [...ObservableInputTuple<A>],
  select: (...values: A) => R,
): Observable<R>;
export function zip<A extends readonly unknown[]>(...sources: [...ObservableInputTuple<A>]): Observable<A>;
export function zip<A extends readonly unknown[], R>(
  ...args: [...ObservableInputTuple<A>, (...values: A) => R]
): Observable<R>;

export {};
