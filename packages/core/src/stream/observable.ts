import { checkFunction } from '../runtime/arguments';
import { reportUnhandledError } from '../runtime/config';
import { hasMethod, isPromiseLike, isSubscription } from '../runtime/functions';
import type { Thrown } from '../runtime/notification';
import { scopes } from '../runtime/scopes';
import { closeOnAbort, type SubscribeOptions } from './abort';
import { debug } from './debug-hook';
import type { Flow } from './flow';
import { closeSubscriberWith } from './foreign-subscriber';
import { ObserverSink } from './observer-sink';
import { Pipeable } from './pipe';
import { forEach, iterate } from './pull';
import type { Observer, Sink } from './sink';
import { reportStopped, Subscriber } from './subscriber';
import type { Subscription, TeardownLogic, Unsubscribable } from './subscription';

declare global {
  interface SymbolConstructor {
    readonly observable: symbol;
  }
}

/** Anything with RxJS's `subscribe`. */
export interface Subscribable<T> {
  subscribe(observer: Partial<Observer<T>>): Unsubscribable;
}

/**
 * Marks Millrace's streams. It holds the `subscribe` for which `attach` may stand in, so that an override shows,
 * or `true` if `attach` always may.
 */
export const BRAND = Symbol.for('millrace.observable');

/** What `lift` is given: RxJS's form of an operator. */
interface Operator {
  call(subscriber: unknown, source: unknown): TeardownLogic;
}

/** What a subclass written for RxJS may set. It is not declared on the class, which leaves the names free. */
interface Delegate {
  readonly source?: Partial<Subscribable<unknown>> | null;
  readonly operator?: Partial<Operator> | null;
  readonly lift?: unknown;
}

let ownSubscribe: unknown;

type Produced = TeardownLogic | PromiseLike<TeardownLogic>;

/** The key under which libraries hand each other streams: `Symbol.observable` where that is defined. */
export const observable: string | symbol = Symbol.observable ?? '@@observable';

/**
 * A stream of values. It is cold: each subscriber starts a run of its own.
 *
 * @example
 * ```ts
 * const naturals = new Observable<number>(async (subscriber) => {
 *   for (let n = 0; !subscriber.closed; n++) {
 *     subscriber.next(n);
 *     await subscriber.ready; // waits while the consumer is busy
 *   }
 * });
 * naturals.pipe(take(3)); // 0 1 2
 * ```
 */
export class Observable<out T>
  extends Pipeable<Observable<T>, Observable<unknown>>
  implements Subscribable<T>, AsyncIterable<T>
{
  /** @internal */
  declare private readonly givenProducer?: (subscriber: Subscriber<T>) => Produced;

  /**
   * @param produce - runs for each subscriber, and may return what to tear down at the end. If it is async, a
   * rejection is the stream's error, and what it resolves to is the teardown.
   */
  constructor(
    produce?: (this: Observable<T>, subscriber: Subscriber<T>) => TeardownLogic | PromiseLike<TeardownLogic>,
  ) {
    super();
    debug.hook?.stream(this);
    if (produce == null) return;
    checkFunction('Observable', 'the producer', produce);
    this.givenProducer = produce;
  }

  /** Starts the stream. An error with no callback, or one that a callback throws, is reported as unhandled. */
  subscribe(
    observer?: Partial<Observer<T>> | ((value: T) => void) | null,
    options?: SubscribeOptions,
  ): Subscription;
  /** Starts the stream, with separate callbacks. */
  subscribe(
    next?: ((value: T) => void) | null,
    error?: ((error: Thrown) => void) | null,
    complete?: (() => void) | null,
  ): Subscription;
  subscribe(
    first?: Partial<Observer<T>> | ((value: T) => void) | null,
    second?: SubscribeOptions | ((error: unknown) => void) | null,
    complete?: (() => void) | null,
  ): Subscription {
    this.throwIfUnsubscribed?.();
    const error = typeof second === 'function' ? second : undefined;
    const sink = first && typeof first === 'object' ? sinkFor(first) : callbackSink(first, error, complete);
    const { flow } = sink;
    if (second && !error) closeOnAbort(flow, (second as SubscribeOptions).signal);
    const scope = scopes.current;
    scope?.add(flow);
    // What the stream subscribes to in turn may be shared with subscribers outside the scope.
    scopes.current = undefined;
    try {
      if (!flow.closed) this.attach(sink);
    } catch (thrown) {
      if (flow.closed) reportStopped({ kind: 'E', error: thrown }, flow);
      else sink.error(thrown);
    } finally {
      scopes.current = scope;
    }
    closeSubscriberWith(flow, first);
    return flow;
  }

  /**
   * Starts the stream for a {@link Sink}, with no guard in between, and past any override of `subscribe`. For
   * operators; others use `subscribe`.
   */
  attach(sink: Sink<T>): void {
    const { flow } = sink;
    const subscriber = sink instanceof ObserverSink ? (sink as Subscriber<T>) : new Subscriber(sink);
    let teardown: Produced = undefined;
    try {
      if (isLifted(this)) teardown = delegate(this, subscriber);
      else teardown = this.givenProducer ? this.givenProducer(subscriber) : this._subscribe(subscriber);
    } catch (error) {
      subscriber.error(error);
    }
    if (teardown !== undefined || flow.nestsStages) keepTeardown(subscriber, flow, teardown);
  }

  /** @deprecated The class is ignored. This lets the stream go where one of RxJS's is expected. */
  forEach(visit: (value: T) => unknown, PromiseClass: PromiseConstructorLike): Promise<void>;
  /**
   * Calls `visit` with each value, and settles when the stream has ended and cleaned up. While a promise that
   * `visit` returned is pending, the source is paused and further values wait.
   */
  forEach(visit: (value: T) => unknown, options?: SubscribeOptions): Promise<void>;
  forEach(visit: (value: T) => unknown, options?: object): Promise<void> {
    checkFunction('forEach', 'the callback', visit);
    return forEach(attachable(this), visit, (options as SubscribeOptions | undefined)?.signal);
  }

  /** @deprecated Use `lastValueFrom`. This lets the stream go where one of RxJS's is expected. */
  toPromise(): Promise<T | undefined> {
    let last: T | undefined;
    return this.forEach((value) => void (last = value)).then(() => last);
  }

  /** @deprecated Not for users. RxJS's own operators, and its `isObservable`, look for this method on their source. */
  lift<R>(operator?: { call(subscriber: never, source: never): TeardownLogic }): Observable<R> {
    return new Observable((subscriber) => (operator as Operator).call(subscriber, this));
  }

  /** Serves `for await`, which pulls one value at a time. Leaving the loop unsubscribes, and waits for clean-up. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return iterate(attachable(this));
  }

  /** @internal The producer if none was given. Subclasses override it by RxJS's name, and call it on `super`. */
  _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    return delegate(this, subscriber);
  }

  /** @internal Lets a subject refuse a subscriber without a `subscribe` of its own, which would be an override. */
  protected throwIfUnsubscribed?(): void;

  static {
    // A library that loaded before a `Symbol.observable` polyfill still looks for the string.
    for (const key of [observable, '@@observable']) {
      (this.prototype as unknown as Record<PropertyKey, unknown>)[key] = function (this: unknown): unknown {
        return this;
      };
    }
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only compared
    Object.assign(this.prototype, { [BRAND]: (ownSubscribe = this.prototype.subscribe) });
  }
}

/**
 * Whether `value` is an observable with `pipe` and `subscribe`: Millrace's or RxJS's. Only Millrace's has
 * `attach` and serves `for await`, so pass it through `from` before using those.
 *
 * @example
 * ```ts
 * isObservable(of(1)); // true
 * isObservable(Promise.resolve(1)); // false
 * ```
 */
export function isObservable(value: unknown): value is Observable<unknown> {
  const candidate = value as { lift?: unknown; subscribe?: unknown } | null | undefined;
  // The brand comes first: a value makes its `subscribe` when that is first read.
  return (
    isOwnObservable(value) ||
    (typeof candidate?.lift === 'function' && typeof candidate.subscribe === 'function')
  );
}

/** Whether `value` is a Millrace observable, from this copy of core or another. */
export function isOwnObservable(value: unknown): value is Observable<unknown> {
  return (
    typeof value === 'object' &&
    (value instanceof Observable || (value as { [BRAND]?: unknown } | null)?.[BRAND] !== undefined)
  );
}

/** Whether `subscribe` is still Millrace's own: neither a subclass nor a spy has replaced it. */
export function isPlain(stream: object): boolean {
  if (isBare(stream)) return true;
  const { [BRAND]: own } = stream as { [BRAND]?: unknown };
  return own === true || own === (stream as { subscribe?: unknown }).subscribe;
}

/** The commonest case of {@link isPlain}, which one look-up tells: a stream of this copy of core. */
export function isBare(value: unknown): boolean {
  return (value as { subscribe?: unknown } | null | undefined)?.subscribe === ownSubscribe;
}

/**
 * What to call `attach` on: the stream itself, or a way in through its `subscribe` if that is not Millrace's.
 * Unlike `attachInput` it takes only streams, and so adds next to nothing to a bundle.
 */
export function attachable<T>(stream: Subscribable<T>): Observable<T> {
  return isPlain(stream)
    ? (stream as Observable<T>)
    : new Observable((subscriber) => stream.subscribe(subscriber));
}

/** Whether a subclass's `lift` made the stream. Without such a `lift`, `operator` may be a field like any other. */
export function isLifted(stream: object): boolean {
  const { operator } = stream as Delegate;
  // Most streams have no `operator`, which one look-up tells.
  return (
    operator !== undefined &&
    (stream as Delegate).lift !== Observable.prototype.lift &&
    hasMethod(operator, 'call')
  );
}

function keepTeardown<T>(subscriber: Subscriber<T>, flow: Flow, teardown: Produced): void {
  try {
    // As in RxJS, what the producer's first values added to such a flow is torn down before the producer.
    if (flow.nestsStages && flow !== subscriber) {
      flow.remove(subscriber);
      flow.add(subscriber);
    }
    if (typeof teardown === 'object' && isPromiseLike(teardown) && !hasMethod(teardown, 'unsubscribe'))
      teardown.then(subscriber.add.bind(subscriber), subscriber.error.bind(subscriber));
    else subscriber.add(teardown as TeardownLogic);
  } catch (error) {
    // The stream has ended already, so the teardown ran at once and its error has nobody to go to.
    reportUnhandledError(error);
  }
}

function delegate<T>(stream: object, subscriber: Subscriber<T>): TeardownLogic {
  const { source, operator } = stream as Delegate;
  return operator?.call
    ? operator.call(subscriber, source)
    : source?.subscribe?.(subscriber as Observer<unknown>);
}

function callbackSink<T>(
  next?: ((value: T) => void) | null,
  error?: (error: unknown) => void,
  complete?: (() => void) | null,
): Sink<T> {
  if (next != null) checkFunction('subscribe', 'next', next);
  return new ObserverSink({ error, complete: complete ?? undefined }, next ?? undefined);
}

export function sinkFor<T>(observer: Partial<Observer<T>>): Sink<T> {
  // A producer that forwards with `source.subscribe(subscriber)` passes its consumer's pauses on.
  if ((observer as Partial<Sink<T>>).flow === observer) return observer as Sink<T>;
  const sink = new ObserverSink(observer);
  // Another library's subscriber must be able to stop a synchronous source before `subscribe` returns.
  if (isSubscription(observer)) observer.add(sink.flow);
  return sink;
}
