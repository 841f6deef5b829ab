/// <reference lib="es2018.asynciterable" />
import type { Observable, Subscription } from './streams';

declare global {
  interface SymbolConstructor {
    readonly observable: symbol;
  }
}

/** A function of one argument. */
export interface UnaryFunction<In, Out> {
  (source: In): Out;
}
/** What `pipe` takes: a function from one stream to another. */
export interface OperatorFunction<T, R> extends UnaryFunction<Observable<T>, Observable<R>> {}
/** An operator that keeps the type of its values. */
export interface MonoTypeOperatorFunction<T> extends OperatorFunction<T, T> {}
/** A value, or a function that makes one. */
export type FactoryOrValue<T> = T | (() => T);

/** Anything that can be cancelled. */
export interface Unsubscribable {
  unsubscribe(): void;
}
/** Anything that can be cancelled, and tells whether it was. */
export interface SubscriptionLike extends Unsubscribable {
  unsubscribe(): void;
  readonly closed: boolean;
}
/** What a producer may return, or a subscription may hold, to have it run at the end. */
export type TeardownLogic = Subscription | Unsubscribable | (() => void) | void;

/** The three callbacks that a stream calls. */
export interface Observer<T> {
  next: (value: T) => void;
  error: (error: any) => void;
  complete: () => void;
}
/** An observer that has at least `next`. */
export interface NextObserver<T> {
  closed?: boolean;
  next: (value: T) => void;
  error?: (error: any) => void;
  complete?: () => void;
}
/** An observer that has at least `error`. */
export interface ErrorObserver<T> {
  closed?: boolean;
  next?: (value: T) => void;
  error: (error: any) => void;
  complete?: () => void;
}
/** An observer that has at least `complete`. */
export interface CompletionObserver<T> {
  closed?: boolean;
  next?: (value: T) => void;
  error?: (error: any) => void;
  complete: () => void;
}
/** An observer with at least one of its callbacks. */
export type PartialObserver<T> = NextObserver<T> | ErrorObserver<T> | CompletionObserver<T>;

/** Anything with a `subscribe` that takes an observer. */
export interface Subscribable<T> {
  subscribe(observer: Partial<Observer<T>>): Unsubscribable;
}
/** Both an observer and a stream, as a subject is. */
export interface SubjectLike<T> extends Observer<T>, Subscribable<T> {}
/** A stream of another library that follows the `Symbol.observable` convention. */
export interface InteropObservable<T> {
  [Symbol.observable]: () => Subscribable<T>;
}
/** A web `ReadableStream`, as far as `from` needs one. */
export interface ReadableStreamLike<T> {
  getReader(): Reader<T>;
}
interface Reader<T> {
  read(): PromiseLike<{ done: false; value: T } | { done: true; value?: undefined }>;
  releaseLock(): void;
}
/** A shared stream whose source starts when you say. */
export interface Connectable<T> extends Observable<T> {
  connect(): Subscription;
}
/** Whatever can stand for a stream. */
export type ObservableInput<T> =
  | Observable<T>
  | InteropObservable<T>
  | AsyncIterable<T>
  | PromiseLike<T>
  | ArrayLike<T>
  | Iterable<T>
  | ReadableStreamLike<T>;
/** @deprecated Use `ObservableInput`. */
export type SubscribableOrPromise<T> =
  Subscribable<T> | Subscribable<never> | PromiseLike<T> | InteropObservable<T>;
/** @deprecated Use `InteropObservable`. */
export type ObservableLike<T> = InteropObservable<T>;

/** A value, as data. */
export interface NextNotification<T> {
  kind: 'N';
  value: T;
}
/** An error, as data. */
export interface ErrorNotification {
  kind: 'E';
  error: any;
}
/** A completion, as data. */
export interface CompleteNotification {
  kind: 'C';
}
/** Any event of a stream, as data. */
export type ObservableNotification<T> = NextNotification<T> | ErrorNotification | CompleteNotification;

/** A value with the time at which it came. */
export interface Timestamp<T> {
  value: T;
  timestamp: number;
}
/** A value with the time that passed before it. */
export interface TimeInterval<T> {
  value: T;
  interval: number;
}
/** Anything that tells the time in milliseconds. */
export interface TimestampProvider {
  now(): number;
}
/** A scheduled task, as its own work sees it. */
export interface SchedulerAction<S> extends Subscription {
  schedule(state?: S, delay?: number): Subscription;
}
/** What operators need of a scheduler. */
export interface SchedulerLike extends TimestampProvider {
  schedule<S>(work: (this: SchedulerAction<S>, state: S) => void, delay: number, state: S): Subscription;
  schedule<S>(work: (this: SchedulerAction<S>, state?: S) => void, delay: number, state?: S): Subscription;
  schedule<S>(work: (this: SchedulerAction<S>, state?: S) => void, delay?: number, state?: S): Subscription;
}

/** The type of the values of an input. */
export type ObservedValueOf<Input> = Input extends ObservableInput<infer T> ? T : never;
/** The union of the value types of a list of inputs. */
export type ObservedValueUnionFromArray<Inputs> = Inputs extends ObservableInput<infer T>[] ? T : never;
/** @deprecated Use `ObservedValueUnionFromArray`. */
export type ObservedValuesFromArray<Inputs> = ObservedValueUnionFromArray<Inputs>;
/** The tuple of the value types of a tuple of inputs. */
export type ObservedValueTupleFromArray<Inputs> = { [K in keyof Inputs]: ObservedValueOf<Inputs[K]> };
/** A tuple of inputs, from the types of their values. */
export type ObservableInputTuple<Values> = { [K in keyof Values]: ObservableInput<Values[K]> };
/** The tuple `Rest` with `First` in front. */
export type Cons<First, Rest extends readonly any[]> = ((first: First, ...rest: Rest) => any) extends (
  ...all: infer All
) => any
  ? All
  : never;
/** The first element of a tuple. */
export type Head<Tuple extends readonly any[]> = ((...all: Tuple) => any) extends (
  first: infer First,
  ...rest: any[]
) => any
  ? First
  : never;
/** A tuple without its first element. */
export type Tail<Tuple extends readonly any[]> = ((...all: Tuple) => any) extends (
  first: any,
  ...rest: infer Rest
) => any
  ? Rest
  : never;
/** The union of an array's elements. */
export type ValueFromArray<List extends readonly unknown[]> = List extends (infer T)[] ? T : never;
/** The type of the value that a notification may carry. */
export type ValueFromNotification<N> = N extends { kind: 'N' | 'E' | 'C' }
  ? N extends NextNotification<any>
    ? N extends { value: infer T }
      ? T
      : undefined
    : never
  : never;
/** The values that count as false. */
export type Falsy = null | undefined | false | 0 | 0n | '';
/** `T` without its falsy members. */
export type TruthyTypesOf<T> = T extends Falsy ? never : T;

// Without this, a declaration file exports all that it declares.
export {};
