import type {
  MonoTypeOperatorFunction,
  ObservableInput,
  ObservedValueOf,
  OperatorFunction,
  SchedulerLike,
} from './common';
import type { Observable } from './streams';

type Project<T, O> = (value: T, index: number) => O;
type ResultSelector<T, I, R> = (outer: T, inner: I, outerIndex: number, innerIndex: number) => R;

/** Goes on after an error with the stream that `handler` returns. Returning `caught` tries again. */
export function catchError<T, O extends ObservableInput<any>>(
  handler: (error: any, caught: Observable<T>) => O,
): OperatorFunction<T, T | ObservedValueOf<O>>;

/** Emits all of each inner stream in turn. */
export function concatAll<O extends ObservableInput<any>>(): OperatorFunction<O, ObservedValueOf<O>>;

/** Projects each value to a stream, once the one before has completed, and emits its values. */
export function concatMap<T, O extends ObservableInput<any>>(
  project: Project<T, O>,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Leave out the second argument. */
export function concatMap<T, O extends ObservableInput<any>>(
  project: Project<T, O>,
  select: undefined,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `map` on the inner stream in place of the selector. */
export function concatMap<T, R, O extends ObservableInput<any>>(
  project: Project<T, O>,
  select: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R>;

/** @deprecated Use `concatMap(() => inner)`. */
export function concatMapTo<O extends ObservableInput<unknown>>(
  inner: O,
): OperatorFunction<unknown, ObservedValueOf<O>>;
/** @deprecated Use `concatMap(() => inner)`. */
export function concatMapTo<O extends ObservableInput<unknown>>(
  inner: O,
  select: undefined,
): OperatorFunction<unknown, ObservedValueOf<O>>;
/** @deprecated Use `concatMap(() => inner)`. */
export function concatMapTo<T, R, O extends ObservableInput<unknown>>(
  inner: O,
  select: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R>;

/** Emits the values of one inner stream at a time, and ignores the streams that come meanwhile. */
export function exhaustAll<O extends ObservableInput<any>>(): OperatorFunction<O, ObservedValueOf<O>>;

/** @deprecated Use `exhaustAll`. */
export const exhaust: typeof exhaustAll;

/** Projects a value to a stream and emits its values. Values that come meanwhile are ignored. */
export function exhaustMap<T, O extends ObservableInput<any>>(
  project: Project<T, O>,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Leave out the second argument. */
export function exhaustMap<T, O extends ObservableInput<any>>(
  project: Project<T, O>,
  select: undefined,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `map` on the inner stream in place of the selector. */
export function exhaustMap<T, I, R>(
  project: Project<T, ObservableInput<I>>,
  select: ResultSelector<T, I, R>,
): OperatorFunction<T, R>;

/** Emits each value, and projects it to a stream whose values are treated in the same way. */
export function expand<T, O extends ObservableInput<unknown>>(
  project: Project<T, O>,
  concurrency?: number,
  scheduler?: SchedulerLike,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `scheduled`, `subscribeOn` or `observeOn` in place of the scheduler. */
export function expand<T, O extends ObservableInput<unknown>>(
  project: Project<T, O>,
  concurrency: number | undefined,
  scheduler: SchedulerLike,
): OperatorFunction<T, ObservedValueOf<O>>;

/** Emits the values of all inner streams as they come, with up to `concurrency` subscribed at a time. */
export function mergeAll<O extends ObservableInput<any>>(
  concurrency?: number,
): OperatorFunction<O, ObservedValueOf<O>>;

/** Projects each value to a stream and emits the values of all, with up to `concurrency` running at a time. */
export function mergeMap<T, O extends ObservableInput<any>>(
  project: Project<T, O>,
  concurrency?: number,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Put the concurrency in second place. */
export function mergeMap<T, O extends ObservableInput<any>>(
  project: Project<T, O>,
  select: undefined,
  concurrency?: number,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `map` on the inner stream in place of the selector. */
export function mergeMap<T, R, O extends ObservableInput<any>>(
  project: Project<T, O>,
  select: ResultSelector<T, ObservedValueOf<O>, R>,
  concurrency?: number,
): OperatorFunction<T, R>;

/** @deprecated Use `mergeMap`. */
export const flatMap: typeof mergeMap;

/** @deprecated Use `mergeMap(() => inner)`. */
export function mergeMapTo<O extends ObservableInput<unknown>>(
  inner: O,
  concurrency?: number,
): OperatorFunction<unknown, ObservedValueOf<O>>;
/** @deprecated Use `mergeMap(() => inner)`. */
export function mergeMapTo<T, R, O extends ObservableInput<unknown>>(
  inner: O,
  select: ResultSelector<T, ObservedValueOf<O>, R>,
  concurrency?: number,
): OperatorFunction<T, R>;

/** Like `scan`, with an accumulator that returns a stream of totals. */
export function mergeScan<T, R>(
  accumulate: (total: R, value: T, index: number) => ObservableInput<R>,
  seed: R,
  concurrency?: number,
): OperatorFunction<T, R>;

export interface RepeatConfig {
  /** How many times to run the source in all. The default is no limit. */
  count?: number;
  /** Milliseconds to wait between runs, or a function that returns a stream to wait for. */
  delay?: number | ((count: number) => ObservableInput<any>);
}

/** Subscribes to the source again when it completes. */
export function repeat<T>(countOrConfig?: number | RepeatConfig): MonoTypeOperatorFunction<T>;

/** @deprecated Use `repeat({ delay })`. */
export function repeatWhen<T>(
  notifier: (completions: Observable<void>) => ObservableInput<any>,
): MonoTypeOperatorFunction<T>;

export interface RetryConfig {
  /** How many times to try again. The default is no limit. */
  count?: number;
  /** Milliseconds to wait before each retry, or a function that returns a stream to wait for. */
  delay?: number | ((error: any, retryCount: number) => ObservableInput<any>);
  /** Whether a value from the source sets the count back to zero. */
  resetOnSuccess?: boolean;
}

/** Subscribes to the source again when it fails. */
export function retry<T>(count?: number): MonoTypeOperatorFunction<T>;
export function retry<T>(config: RetryConfig): MonoTypeOperatorFunction<T>;

/** @deprecated Use `retry({ delay })`. */
export function retryWhen<T>(
  notifier: (errors: Observable<any>) => ObservableInput<any>,
): MonoTypeOperatorFunction<T>;

/** Emits the values of the newest inner stream, and cancels the one before. */
export function switchAll<O extends ObservableInput<any>>(): OperatorFunction<O, ObservedValueOf<O>>;

/** Projects each value to a stream and emits its values, until the next value cancels it. */
export function switchMap<T, O extends ObservableInput<any>>(
  project: Project<T, O>,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Leave out the second argument. */
export function switchMap<T, O extends ObservableInput<any>>(
  project: Project<T, O>,
  select: undefined,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `map` on the inner stream in place of the selector. */
export function switchMap<T, R, O extends ObservableInput<any>>(
  project: Project<T, O>,
  select: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R>;

/** @deprecated Use `switchMap(() => inner)`. */
export function switchMapTo<O extends ObservableInput<unknown>>(
  inner: O,
): OperatorFunction<unknown, ObservedValueOf<O>>;
/** @deprecated Use `switchMap(() => inner)`. */
export function switchMapTo<O extends ObservableInput<unknown>>(
  inner: O,
  select: undefined,
): OperatorFunction<unknown, ObservedValueOf<O>>;
/** @deprecated Use `switchMap(() => inner)`. */
export function switchMapTo<T, R, O extends ObservableInput<unknown>>(
  inner: O,
  select: ResultSelector<T, ObservedValueOf<O>, R>,
): OperatorFunction<T, R>;

/** Like `mergeScan`, but each value cancels the stream of the one before. */
export function switchScan<T, R, O extends ObservableInput<any>>(
  accumulate: (total: R, value: T, index: number) => O,
  seed: R,
): OperatorFunction<T, ObservedValueOf<O>>;

export {};
