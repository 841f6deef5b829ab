import type {
  ObservableNotification,
  Observer,
  OperatorFunction,
  Subscribable,
  SubscriptionLike,
  TeardownLogic,
  TimestampProvider,
} from './common';

// So that these declarations compile without the `esnext.disposable` library.
declare global {
  interface SymbolConstructor {
    readonly dispose: unique symbol;
    readonly asyncDispose: unique symbol;
  }
}

/** Holds teardowns and runs them once, in the order they were added. */
export class Subscription implements SubscriptionLike {
  /** A subscription that is already closed. */
  static EMPTY: Subscription;
  /** Whether it has been unsubscribed. */
  closed: boolean;
  constructor(teardown?: (() => void) | undefined);
  /** Runs every teardown. If some throw, the rest still run and an `UnsubscriptionError` follows. */
  unsubscribe(): void;
  /** Adds a teardown, or runs it at once if this is closed. */
  add(teardown: TeardownLogic): void;
  /** Takes a teardown out without running it. */
  remove(teardown: Exclude<TeardownLogic, void>): void;
  /** Unsubscribes at the end of a `using` block. */
  [Symbol.dispose](): void;
  /** Unsubscribes at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** What a producer emits through. It ignores whatever comes after the end. */
export class Subscriber<T> extends Subscription implements Observer<T> {
  /** @deprecated Pass an observer to `subscribe`. */
  static create<T>(
    next?: (value?: T) => void,
    error?: (error?: any) => void,
    complete?: () => void,
  ): Subscriber<T>;
  /** @deprecated Read `closed`. */
  protected isStopped: boolean;
  /** @deprecated Write an operator around `new Observable`. */
  protected destination: Subscriber<any> | Observer<any>;
  /** @deprecated Pass an observer to `subscribe`. */
  constructor(destination?: Subscriber<any> | Observer<any>);
  next(value: T): void;
  error(error?: any): void;
  complete(): void;
  unsubscribe(): void;
  protected _next(value: T): void;
  protected _error(error: any): void;
  protected _complete(): void;
}

/** @deprecated Write a function that returns a `new Observable`. */
export interface Operator<T, R> {
  call(subscriber: Subscriber<R>, source: any): TeardownLogic;
}

/** A stream of values. It is cold: each subscriber starts a run of its own. */
export class Observable<T> implements Subscribable<T> {
  /** @deprecated Keep the source in a field of your own. */
  source?: Observable<any> | undefined;
  /** @deprecated Write a function that returns a `new Observable`. */
  operator?: Operator<any, T> | undefined;
  /** @param produce - runs for each subscriber, and may return what to tear down at the end */
  constructor(produce?: (this: Observable<T>, subscriber: Subscriber<T>) => TeardownLogic);
  /** @deprecated Use `new Observable`. */
  static create: (...args: any[]) => any;
  /** @deprecated Write a function that returns a `new Observable`. */
  lift<R>(operator?: Operator<T, R>): Observable<R>;
  /** Starts the stream. An error with no callback, or one that a callback throws, is reported as unhandled. */
  subscribe(observer?: Partial<Observer<T>> | ((value: T) => void)): Subscription;
  /** @deprecated Pass an observer: `{ next, error, complete }`. */
  subscribe(
    next?: ((value: T) => void) | null,
    error?: ((error: any) => void) | null,
    complete?: (() => void) | null,
  ): Subscription;
  /** Calls `visit` with each value, and settles when the stream ends. */
  forEach(visit: (value: T) => void): Promise<void>;
  /** @deprecated Leave out the class of promise. */
  forEach(visit: (value: T) => void, PromiseClass: PromiseConstructorLike): Promise<void>;
  /** Passes this stream through operators, left to right. */
  pipe(): Observable<T>;
  // prettier-ignore
  pipe<A>(op1: OperatorFunction<T, A>): Observable<A>;
  // prettier-ignore
  pipe<A, B>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>): Observable<B>;
  // prettier-ignore
  pipe<A, B, C>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>): Observable<C>;
  // prettier-ignore
  pipe<A, B, C, D>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>): Observable<D>;
  // prettier-ignore
  pipe<A, B, C, D, E>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>): Observable<E>;
  // prettier-ignore
  pipe<A, B, C, D, E, F>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>): Observable<F>;
  // prettier-ignore
  pipe<A, B, C, D, E, F, G>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>): Observable<G>;
  // prettier-ignore
  pipe<A, B, C, D, E, F, G, H>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, op8: OperatorFunction<G, H>): Observable<H>;
  // prettier-ignore
  pipe<A, B, C, D, E, F, G, H, I>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, op8: OperatorFunction<G, H>, op9: OperatorFunction<H, I>): Observable<I>;
  // prettier-ignore
  pipe<A, B, C, D, E, F, G, H, I>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, op8: OperatorFunction<G, H>, op9: OperatorFunction<H, I>, ...rest: OperatorFunction<any, any>[]): Observable<unknown>;
  /** @deprecated Use `lastValueFrom` or `firstValueFrom`. */
  toPromise(): Promise<T | undefined>;
  /** @deprecated Use `lastValueFrom` or `firstValueFrom`. */
  toPromise(PromiseClass: typeof Promise): Promise<T | undefined>;
  /** @deprecated Use `lastValueFrom` or `firstValueFrom`. */
  toPromise(PromiseClass: PromiseConstructorLike): Promise<T | undefined>;
  /** How the operators of `millrace` subscribe. Use `subscribe`. */
  attach(sink: never): void;
  /** Only a type, which lets the operators of `millrace` take this stream. To loop over it, use their `from`. */
  [Symbol.asyncIterator](): NotIterable<T>;
}

/** It passes for an async iterator, but `for await` over it does not compile: a loop cannot send what `next` asks for. */
interface NotIterable<T> {
  next(sent: 'a stream from millrace'): Promise<IteratorResult<T>>;
  [Symbol.asyncIterator](): NotIterable<T>;
}

/** A stream that you push values into, for all who are subscribed at that moment. */
export class Subject<T> extends Observable<T> implements SubscriptionLike {
  /** Whether `unsubscribe` has been called. */
  closed: boolean;
  /** @deprecated Read `observed`. */
  observers: Observer<T>[];
  /** @deprecated Subscribe to learn of the end. */
  isStopped: boolean;
  /** @deprecated Subscribe to learn of an error. */
  hasError: boolean;
  /** @deprecated Subscribe to learn of an error. */
  thrownError: any;
  /** @deprecated Keep the observer and the stream apart. */
  static create: (...args: any[]) => any;
  constructor();
  /** @deprecated Write a function that returns a `new Observable`. */
  lift<R>(operator: Operator<T, R>): Observable<R>;
  /** Sends a value to every subscriber. */
  next(value: T): void;
  /** Ends the stream with an error, for present and future subscribers. */
  error(error: any): void;
  /** Completes the stream, for present and future subscribers. */
  complete(): void;
  /** Drops every subscriber without a word. Any later use throws `ObjectUnsubscribedError`. */
  unsubscribe(): void;
  /** Whether anyone is subscribed. */
  get observed(): boolean;
  /** The same stream, without the methods that push into it. */
  asObservable(): Observable<T>;
}

/** An observer and a stream, joined into a subject. */
export class AnonymousSubject<T> extends Subject<T> {
  /** @deprecated Keep the observer in a field of your own. */
  destination?: Observer<T> | undefined;
  constructor(destination?: Observer<T> | undefined, source?: Observable<T>);
}

/** A subject with a current value, which each new subscriber gets first. */
export class BehaviorSubject<T> extends Subject<T> {
  private _value;
  constructor(initial: T);
  /** The current value. If the subject has failed, reading it throws that error. */
  get value(): T;
  /** The same as `value`. */
  getValue(): T;
}

/** A subject that replays its last `bufferSize` values, of the last `windowTime` ms, to each new subscriber. */
export class ReplaySubject<T> extends Subject<T> {
  private heldValues;
  constructor(bufferSize?: number, windowTime?: number, clock?: TimestampProvider);
}

/** A subject that emits only its last value, when it completes. */
export class AsyncSubject<T> extends Subject<T> {
  private heldResult;
}

/** @deprecated Use `connectable` or `share`. */
export class ConnectableObservable<T> extends Observable<T> {
  source: Observable<T>;
  protected subjectFactory: () => Subject<T>;
  protected _subject: Subject<T> | null;
  protected _refCount: number;
  protected _connection: Subscription | null;
  /** @deprecated Use `connectable` or `share`. */
  constructor(source: Observable<T>, subjectFactory: () => Subject<T>);
  protected getSubject(): Subject<T>;
  protected _teardown(): void;
  /** @deprecated Use `connectable`. */
  connect(): Subscription;
  /** @deprecated Use `share`. */
  refCount(): Observable<T>;
}

/** @deprecated Use `Symbol.observable`, with a polyfill, or else `'@@observable'`. */
export const observable: string | symbol;

/** Whether `value` is an observable with `pipe` and `subscribe`. */
export function isObservable(value: any): value is Observable<unknown>;

/** Resolves to the first value, or to `defaultValue` if there is none. */
export function firstValueFrom<T, D>(source: Observable<T>, config: { defaultValue: D }): Promise<T | D>;
/** Resolves to the first value, and unsubscribes. An empty stream rejects with `EmptyError`. */
export function firstValueFrom<T>(source: Observable<T>): Promise<T>;

/** Resolves to the last value, or to `defaultValue` if there is none. */
export function lastValueFrom<T, D>(source: Observable<T>, config: { defaultValue: D }): Promise<T | D>;
/** Resolves to the last value when the stream completes. An empty stream rejects with `EmptyError`. */
export function lastValueFrom<T>(source: Observable<T>): Promise<T>;

/** The settings in `config`. */
export interface GlobalConfig {
  /** Gets errors that nothing handled, on a later task. When it is `null` they are thrown there. */
  onUnhandledError: ((error: any) => void) | null;
  /** Gets, on a later task, what a producer sent to a subscriber that had already stopped. */
  onStoppedNotification:
    ((notification: ObservableNotification<any>, subscriber: Subscriber<any>) => void) | null;
  /** @deprecated Convert the promise of `forEach` or `toPromise` yourself. */
  Promise?: PromiseConstructorLike;
  /** @deprecated Not supported: setting it to `true` throws. */
  useDeprecatedSynchronousErrorHandling: boolean;
  /** @deprecated Not supported: setting it to `true` throws. */
  useDeprecatedNextContext: boolean;
}

/** Settings for the whole program. */
export const config: GlobalConfig;

export {};
