import type {
  MonoTypeOperatorFunction,
  ObservableInput,
  ObservableNotification,
  ObservedValueOf,
  Observer,
  OperatorFunction,
  SchedulerLike,
  TimeInterval,
  Timestamp,
  TimestampProvider,
  ValueFromNotification,
} from './common';
import type { Notification } from './notification';
import type { Observable } from './streams';

/** Emits how many values there were, or how many passed `predicate`, when the source completes. */
export function count<T>(predicate?: (value: T, index: number) => boolean): OperatorFunction<T, number>;

/** Emits each value so many milliseconds later, or at a date. */
export function delay<T>(due: number | Date, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;

/** @deprecated Use `concat` to put off the subscription. */
export function delayWhen<T>(
  duration: (value: T, index: number) => ObservableInput<any>,
  subscriptionDelay: Observable<any>,
): MonoTypeOperatorFunction<T>;
/** Emits each value when the stream that `duration` returns for it emits. */
export function delayWhen<T>(
  duration: (value: T, index: number) => ObservableInput<any>,
): MonoTypeOperatorFunction<T>;

/** Turns notifications into the events that they stand for. */
export function dematerialize<N extends ObservableNotification<any>>(): OperatorFunction<
  N,
  ValueFromNotification<N>
>;

/** Calls `callback` when the subscription ends, for whatever reason. */
export function finalize<T>(callback: () => void): MonoTypeOperatorFunction<T>;

/** Emits what `project` makes of each value. */
export function map<T, R>(project: (value: T, index: number) => R): OperatorFunction<T, R>;
/** @deprecated Use an arrow function in place of `thisArg`. */
export function map<T, R, This>(
  project: (this: This, value: T, index: number) => R,
  thisArg: This,
): OperatorFunction<T, R>;

/** @deprecated Use `map(() => value)`. */
export function mapTo<R>(value: R): OperatorFunction<unknown, R>;
/** @deprecated Use `map(() => value)`. */
export function mapTo<T, R>(value: R): OperatorFunction<T, R>;

/** Emits each event as a notification, the end too. */
export function materialize<T>(): OperatorFunction<T, Notification<T> & ObservableNotification<T>>;

/** Emits the greatest value, when the source completes. */
export function max<T>(compare?: (a: T, b: T) => number): MonoTypeOperatorFunction<T>;

/** Emits the least value, when the source completes. */
export function min<T>(compare?: (a: T, b: T) => number): MonoTypeOperatorFunction<T>;

/** Delivers each event in a task on `scheduler`. */
export function observeOn<T>(scheduler: SchedulerLike, delay?: number): MonoTypeOperatorFunction<T>;

/** Emits each value with the one before it. */
export function pairwise<T>(): OperatorFunction<T, [T, T]>;

/** @deprecated Use `map` with optional chaining. */
export function pluck<T, A extends keyof T>(a: A): OperatorFunction<T, T[A]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<T, A extends keyof T, B extends keyof T[A]>(a: A, b: B): OperatorFunction<T, T[A][B]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<T, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B]>(
  a: A,
  b: B,
  c: C,
): OperatorFunction<T, T[A][B][C]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<
  T,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
  D extends keyof T[A][B][C],
>(a: A, b: B, c: C, d: D): OperatorFunction<T, T[A][B][C][D]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<
  T,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
  D extends keyof T[A][B][C],
  E extends keyof T[A][B][C][D],
>(a: A, b: B, c: C, d: D, e: E): OperatorFunction<T, T[A][B][C][D][E]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<
  T,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
  D extends keyof T[A][B][C],
  E extends keyof T[A][B][C][D],
  F extends keyof T[A][B][C][D][E],
>(a: A, b: B, c: C, d: D, e: E, f: F): OperatorFunction<T, T[A][B][C][D][E][F]>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<
  T,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
  D extends keyof T[A][B][C],
  E extends keyof T[A][B][C][D],
  F extends keyof T[A][B][C][D][E],
>(a: A, b: B, c: C, d: D, e: E, f: F, ...rest: string[]): OperatorFunction<T, unknown>;
/** @deprecated Use `map` with optional chaining. */
export function pluck<T>(...keys: string[]): OperatorFunction<T, unknown>;

/** Folds the values into a total, and emits that when the source completes. */
export function reduce<T, A = T>(
  accumulate: (total: A | T, value: T, index: number) => A,
): OperatorFunction<T, T | A>;
export function reduce<T, A>(
  accumulate: (total: A, value: T, index: number) => A,
  seed: A,
): OperatorFunction<T, A>;
export function reduce<T, A, S = A>(
  accumulate: (total: A | S, value: T, index: number) => A,
  seed: S,
): OperatorFunction<T, A>;

/** Folds the values into a total, and emits that after each. */
export function scan<T, A = T>(
  accumulate: (total: A | T, value: T, index: number) => A,
): OperatorFunction<T, T | A>;
export function scan<T, A>(
  accumulate: (total: A, value: T, index: number) => A,
  seed: A,
): OperatorFunction<T, A>;
export function scan<T, A, S>(
  accumulate: (total: A | S, value: T, index: number) => A,
  seed: S,
): OperatorFunction<T, A>;

/** Subscribes to the source in a task on `scheduler`. */
export function subscribeOn<T>(scheduler: SchedulerLike, delay?: number): MonoTypeOperatorFunction<T>;

export interface TapObserver<T> extends Observer<T> {
  /** Just before the source is subscribed. */
  subscribe: () => void;
  /** When the consumer leaves before the source has ended. */
  unsubscribe: () => void;
  /** At the end, whatever its cause. */
  finalize: () => void;
}

/** Calls `observer` for each event, and passes the event on. */
export function tap<T>(
  observer?: Partial<TapObserver<T>> | ((value: T) => void),
): MonoTypeOperatorFunction<T>;
/** @deprecated Pass an observer: `{ next, error, complete }`. */
export function tap<T>(
  next?: ((value: T) => void) | null,
  error?: ((error: any) => void) | null,
  complete?: (() => void) | null,
): MonoTypeOperatorFunction<T>;

/** Emits each value with the milliseconds that passed before it. */
export function timeInterval<T>(scheduler?: SchedulerLike): OperatorFunction<T, TimeInterval<T>>;

/** What `timeout` knew when its time ran out. */
export interface TimeoutInfo<T, M = unknown> {
  readonly meta: M;
  readonly seen: number;
  readonly lastValue: T | null;
}

export interface TimeoutConfig<T, O extends ObservableInput<unknown> = ObservableInput<T>, M = unknown> {
  /** The milliseconds allowed between values, and before the first unless `first` is given. */
  each?: number;
  /** The milliseconds allowed before the first value, or the date by which it must come. */
  first?: number | Date;
  scheduler?: SchedulerLike;
  /** Returns the stream to go on with, in place of the error. */
  with?: (info: TimeoutInfo<T, M>) => O;
  /** Anything; it is handed to `with`, or kept in the error's `info`. */
  meta?: M;
}

/** Fails with a `TimeoutError`, or goes on with another stream, if a value does not come in time. */
export function timeout<T, O extends ObservableInput<unknown>, M = unknown>(
  config: TimeoutConfig<T, O, M> & { with: (info: TimeoutInfo<T, M>) => O },
): OperatorFunction<T, T | ObservedValueOf<O>>;
export function timeout<T, M = unknown>(
  config: Omit<TimeoutConfig<T, any, M>, 'with'>,
): OperatorFunction<T, T>;
export function timeout<T>(first: Date, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;
export function timeout<T>(each: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;

/** @deprecated Use `timeout({ first, with })`. */
export function timeoutWith<T, R>(
  first: Date,
  fallback: ObservableInput<R>,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T | R>;
/** @deprecated Use `timeout({ each, with })`. */
export function timeoutWith<T, R>(
  each: number,
  fallback: ObservableInput<R>,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T | R>;

/** Emits each value with the time at which it came. */
export function timestamp<T>(clock?: TimestampProvider): OperatorFunction<T, Timestamp<T>>;

/** Emits all values as an array, when the source completes. */
export function toArray<T>(): OperatorFunction<T, T[]>;
