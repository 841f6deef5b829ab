import type {
  MonoTypeOperatorFunction,
  ObservableInput,
  ObservedValueOf,
  OperatorFunction,
  SchedulerLike,
  SubjectLike,
  TimestampProvider,
  UnaryFunction,
} from './common';
import type { ConnectableObservable, Observable, Subject } from './streams';

export interface ConnectConfig<T> {
  /** Makes the subject that the selector listens to. */
  connector: () => SubjectLike<T>;
}

/** Lets `selector` use the source several times, with one subscription to it. */
export function connect<T, O extends ObservableInput<unknown>>(
  selector: (shared: Observable<T>) => O,
  config?: ConnectConfig<T>,
): OperatorFunction<T, ObservedValueOf<O>>;

/** Each `resetOn` option defaults to `true`. A function puts the reset off until the stream that it returns emits. */
export interface ShareConfig<T> {
  connector?: () => SubjectLike<T>;
  resetOnError?: boolean | ((error: any) => ObservableInput<any>);
  resetOnComplete?: boolean | (() => ObservableInput<any>);
  resetOnRefCountZero?: boolean | (() => ObservableInput<any>);
}

/** Shares one run of the source among all who are subscribed. */
export function share<T>(): MonoTypeOperatorFunction<T>;
export function share<T>(config: ShareConfig<T>): MonoTypeOperatorFunction<T>;

export interface ShareReplayConfig {
  bufferSize?: number;
  windowTime?: number;
  /** Whether to unsubscribe from the source when the last subscriber leaves. */
  refCount: boolean;
  scheduler?: SchedulerLike;
}

/** Shares one run of the source, and replays its last values to each new subscriber. */
export function shareReplay<T>(config: ShareReplayConfig): MonoTypeOperatorFunction<T>;
export function shareReplay<T>(
  bufferSize?: number,
  windowTime?: number,
  scheduler?: SchedulerLike,
): MonoTypeOperatorFunction<T>;

type Publisher<T> = UnaryFunction<Observable<T>, ConnectableObservable<T>>;

/** @deprecated Use `connectable` or `share`. */
export function multicast<T>(subject: Subject<T>): Publisher<T>;
/** @deprecated Use `connect`. */
export function multicast<T, O extends ObservableInput<any>>(
  subject: Subject<T>,
  selector: (shared: Observable<T>) => O,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `connectable` or `share`. */
export function multicast<T>(connector: () => Subject<T>): Publisher<T>;
/** @deprecated Use `connect`. */
export function multicast<T, O extends ObservableInput<any>>(
  connector: () => Subject<T>,
  selector: (shared: Observable<T>) => O,
): OperatorFunction<T, ObservedValueOf<O>>;

/** @deprecated Use `connectable` or `share`. */
export function publish<T>(): Publisher<T>;
/** @deprecated Use `connect`. */
export function publish<T, O extends ObservableInput<any>>(
  selector: (shared: Observable<T>) => O,
): OperatorFunction<T, ObservedValueOf<O>>;

/** @deprecated Use `connectable` or `share`, with a `BehaviorSubject` as the connector. */
export function publishBehavior<T>(initial: T): Publisher<T>;

/** @deprecated Use `connectable` or `share`, with an `AsyncSubject` as the connector. */
export function publishLast<T>(): Publisher<T>;

/** @deprecated Use `shareReplay`. */
export function publishReplay<T>(
  bufferSize?: number,
  windowTime?: number,
  clock?: TimestampProvider,
): MonoTypeOperatorFunction<T>;
/** @deprecated Use `connect`, with a `ReplaySubject` as the connector. */
export function publishReplay<T, O extends ObservableInput<any>>(
  bufferSize: number | undefined,
  windowTime: number | undefined,
  selector: (shared: Observable<T>) => O,
  clock?: TimestampProvider,
): OperatorFunction<T, ObservedValueOf<O>>;
/** @deprecated Use `shareReplay`. */
export function publishReplay<T, O extends ObservableInput<any>>(
  bufferSize: number | undefined,
  windowTime: number | undefined,
  selector: undefined,
  clock: TimestampProvider,
): OperatorFunction<T, ObservedValueOf<O>>;

/** @deprecated Use `share`. */
export function refCount<T>(): MonoTypeOperatorFunction<T>;

export {};
