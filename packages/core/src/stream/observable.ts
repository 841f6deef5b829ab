import { checkFunction } from '../runtime/arguments';
import { reportUnhandledError } from '../runtime/config';
import { hasMethod } from '../runtime/functions';
import type { Thrown } from '../runtime/notification';
import { scopes } from '../runtime/scopes';
import { closeOnAbort, type SubscribeOptions } from './abort';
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

const BRAND = Symbol.for('millrace.observable');

/** The key under which libraries hand each other streams: `Symbol.observable` where that is defined. */
export const observable: string | symbol = Symbol.observable ?? '@@observable';

/**
 * A stream of values. It is cold: each subscriber starts a run of its own.
 *
 * @example
 * ```ts
 * const naturals = new Observable<number>((subscriber) => {
 *   void (async () => {
 *     for (let n = 0; !subscriber.closed; n++) {
 *       subscriber.next(n);
 *       await subscriber.ready; // waits while the consumer is busy
 *     }
 *   })();
 * });
 * naturals.pipe(take(3)); // 0 1 2
 * ```
 */
export class Observable<out T>
  extends Pipeable<Observable<T>, Observable<unknown>>
  implements Subscribable<T>, AsyncIterable<T>
{
  /** @internal */
  declare private readonly produce?: (subscriber: Subscriber<T>) => TeardownLogic;

  /** @param produce - runs for each subscriber, and may return what to tear down at the end */
  constructor(produce?: (this: Observable<T>, subscriber: Subscriber<T>) => TeardownLogic) {
    super();
    if (produce === undefined) return;
    checkFunction('Observable', 'the producer', produce);
    this.produce = produce;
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
    return flow;
  }

  /** Starts the stream for a {@link Sink}, with no guard in between. For operators; others use `subscribe`. */
  attach(sink: Sink<T>): void {
    const subscriber = new Subscriber(sink);
    let teardown: TeardownLogic = undefined;
    try {
      teardown = this.produce?.(subscriber);
    } catch (error) {
      subscriber.error(error);
    }
    try {
      // As in RxJS, what the producer's first values added to such a flow is torn down before the producer.
      if (sink.flow.nestsStages) {
        sink.flow.remove(subscriber);
        sink.flow.add(subscriber);
      }
      subscriber.add(teardown);
    } catch (error) {
      // The stream has ended already, so the teardown ran at once and its error has nobody to go to.
      reportUnhandledError(error);
    }
  }

  /**
   * Calls `visit` with each value, and settles when the stream ends. While a promise that `visit` returned
   * is pending, the source is paused and further values wait.
   */
  forEach(visit: (value: T) => unknown, options?: SubscribeOptions): Promise<void> {
    checkFunction('forEach', 'the callback', visit);
    return forEach(this, visit, options?.signal);
  }

  /** Serves `for await`, which pulls one value at a time. Leaving the loop unsubscribes. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return iterate(this);
  }

  static {
    // A library that loaded before a `Symbol.observable` polyfill still looks for the string.
    for (const key of [BRAND, observable, '@@observable']) {
      (this.prototype as unknown as Record<PropertyKey, unknown>)[key] = function (this: unknown): unknown {
        return this;
      };
    }
    Object.assign(this.prototype, { lift });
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
  return isOwnObservable(value) || (hasMethod(value, 'lift') && hasMethod(value, 'subscribe'));
}

/** Whether `value` is a Millrace observable, from this copy of core or another. */
export function isOwnObservable(value: unknown): value is Observable<unknown> {
  return (value as { [BRAND]?: unknown } | null | undefined)?.[BRAND] !== undefined;
}

/** Not for users. RxJS's own operators, and its `isObservable`, look for this method on their source. */
function lift(
  this: Observable<unknown>,
  operator: { call(subscriber: unknown, source: unknown): TeardownLogic },
): Observable<unknown> {
  return new Observable((subscriber) => operator.call(subscriber, this));
}

function callbackSink<T>(
  next?: ((value: T) => void) | null,
  error?: (error: unknown) => void,
  complete?: (() => void) | null,
): Sink<T> {
  if (next != null) checkFunction('subscribe', 'next', next);
  return new ObserverSink({ error, complete: complete ?? undefined }, next ?? undefined);
}

function sinkFor<T>(observer: Partial<Observer<T>>): Sink<T> {
  // A producer that forwards with `source.subscribe(subscriber)` passes its consumer's pauses on.
  if ((observer as Partial<Sink<T>>).flow === observer) return observer as Sink<T>;
  const sink = new ObserverSink(observer);
  // Another library's subscriber must be able to stop a synchronous source before `subscribe` returns.
  if (hasMethod(observer, 'add') && hasMethod(observer, 'unsubscribe'))
    (observer as Subscription).add(sink.flow);
  return sink;
}
