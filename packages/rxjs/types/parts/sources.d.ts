import type {
  Connectable,
  ObservableInput,
  ObservedValueOf,
  SchedulerLike,
  SubjectLike,
  TimestampProvider,
  Unsubscribable,
  ValueFromArray,
} from './common';
import type { Observable } from './streams';

/** Completes at once. */
export const EMPTY: Observable<never>;

/** Never emits and never ends. */
export const NEVER: Observable<never>;

/** @deprecated Use `EMPTY`. */
export function empty(scheduler?: SchedulerLike): Observable<never>;

/** @deprecated Use `NEVER`. */
export function never(): Observable<never>;

/** Emits at each animation frame, with its time and the milliseconds since the subscription. */
export function animationFrames(
  clock?: TimestampProvider,
): Observable<{ timestamp: number; elapsed: number }>;

type CallbackResult<R extends readonly unknown[]> = R extends [] ? void : R extends [any] ? R[0] : R;

/** Turns a function whose last argument is a callback into one that returns a stream. */
export function bindCallback(
  call: (...values: any[]) => void,
  select: (...results: any[]) => any,
  scheduler?: SchedulerLike,
): (...values: any[]) => Observable<any>;
export function bindCallback<A extends readonly unknown[], R extends readonly unknown[]>(
  call: (...values: [...A, (...results: R) => void]) => void,
  scheduler?: SchedulerLike,
): (...values: A) => Observable<CallbackResult<R>>;

/** The same as `bindCallback`, for a callback whose first argument is an error or nothing. */
export function bindNodeCallback(
  call: (...values: any[]) => void,
  select: (...results: any[]) => any,
  scheduler?: SchedulerLike,
): (...values: any[]) => Observable<any>;
export function bindNodeCallback<A extends readonly unknown[], R extends readonly unknown[]>(
  call: (...values: [...A, (error: any, ...results: R) => void]) => void,
  scheduler?: SchedulerLike,
): (...values: A) => Observable<CallbackResult<R>>;

/** Shares `source` through a subject, from `connect()` on. */
export function connectable<T>(
  source: ObservableInput<T>,
  config?: { connector: () => SubjectLike<T>; resetOnDisconnect?: boolean },
): Connectable<T>;

/** Calls `factory` for each subscriber, and gives it the stream that comes back. */
export function defer<O extends ObservableInput<any>>(factory: () => O): Observable<ObservedValueOf<O>>;

/** Makes a stream of an array, an iterable, a promise, an async iterable, a web stream or another observable. */
export function from<O extends ObservableInput<any>>(input: O): Observable<ObservedValueOf<O>>;
/** @deprecated Use `scheduled`. */
export function from<O extends ObservableInput<any>>(
  input: O,
  scheduler: SchedulerLike | undefined,
): Observable<ObservedValueOf<O>>;

/** The same as `from`, with each event in a task on `scheduler`. */
export function scheduled<T>(input: ObservableInput<T>, scheduler: SchedulerLike): Observable<T>;

interface Loop<S> {
  initialState: S;
  condition?: (state: S) => boolean;
  iterate: (state: S) => S;
  scheduler?: SchedulerLike;
}

interface SelectingLoop<T, S> extends Loop<S> {
  resultSelector: (state: S) => T;
}

/** @deprecated Pass the parts as one object. */
export function generate<T, S>(
  initial: S,
  condition: (state: S) => boolean,
  iterate: (state: S) => S,
  select: (state: S) => T,
  scheduler?: SchedulerLike,
): Observable<T>;
/** @deprecated Pass the parts as one object. */
export function generate<S>(
  initial: S,
  condition: (state: S) => boolean,
  iterate: (state: S) => S,
  scheduler?: SchedulerLike,
): Observable<S>;
/** Emits the states of a `for` loop. */
export function generate<S>(loop: Loop<S>): Observable<S>;
export function generate<T, S>(loop: SelectingLoop<T, S>): Observable<T>;

/** Chooses between two inputs, anew for each subscriber. */
export function iif<T, F>(
  condition: () => boolean,
  whenTrue: ObservableInput<T>,
  whenFalse: ObservableInput<F>,
): Observable<T | F>;

/** Counts up from 0, every `period` ms. */
export function interval(period?: number, scheduler?: SchedulerLike): Observable<number>;

/** Emits its arguments, and completes. */
export function of(value: null): Observable<null>;
export function of(value: undefined): Observable<undefined>;
/** @deprecated Use `scheduled`. */
export function of(scheduler: SchedulerLike): Observable<never>;
/** @deprecated Use `scheduled`. */
export function of<A extends readonly unknown[]>(
  ...args: [...A, SchedulerLike]
): Observable<ValueFromArray<A>>;
export function of(): Observable<never>;
/** @deprecated Leave out the type argument, or use `EMPTY`. */
export function of<T>(): Observable<T>;
export function of<T>(value: T): Observable<T>;
export function of<A extends readonly unknown[]>(...values: A): Observable<ValueFromArray<A>>;

/** @deprecated Use `from(Object.entries(object))`. */
export function pairs<T>(array: readonly T[], scheduler?: SchedulerLike): Observable<[string, T]>;
/** @deprecated Use `from(Object.entries(object))`. */
export function pairs<O extends Record<string, unknown>>(
  object: O,
  scheduler?: SchedulerLike,
): Observable<[keyof O, O[keyof O]]>;
/** @deprecated Use `from(Object.entries(object))`. */
export function pairs<T>(iterable: Iterable<T>, scheduler?: SchedulerLike): Observable<[string, T]>;
/** @deprecated Use `from(Object.entries(object))`. */
export function pairs(
  other: number | bigint | boolean | ((...args: any[]) => any) | symbol,
  scheduler?: SchedulerLike,
): Observable<[never, never]>;

/** Emits `count` numbers, counting up from `start`. With one argument, that is the count and it starts at 0. */
export function range(start: number, count?: number): Observable<number>;
/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function range(start: number, count: number | undefined, scheduler: SchedulerLike): Observable<number>;

/** Fails at once, with an error that `factory` makes for each subscriber. */
export function throwError(factory: () => any): Observable<never>;
/** @deprecated Pass a function that returns the error. */
export function throwError(error: any): Observable<never>;
/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function throwError(errorOrFactory: any, scheduler: SchedulerLike): Observable<never>;

/** Emits 0 after a delay or at a date, and completes. */
export function timer(due: number | Date, scheduler?: SchedulerLike): Observable<0>;
/** Emits 0 after a delay or at a date, and then counts up every `period` ms. */
export function timer(due: number | Date, period: number, scheduler?: SchedulerLike): Observable<number>;
/** @deprecated Put the scheduler in second place. */
export function timer(due: number | Date, period: undefined, scheduler?: SchedulerLike): Observable<0>;

/** Opens a resource for each subscriber, and releases it when the stream made from it is torn down. */
export function using<O extends ObservableInput<any>>(
  open: () => Unsubscribable | void,
  use: (resource: Unsubscribable | void) => O | void,
): Observable<ObservedValueOf<O>>;

export {};
