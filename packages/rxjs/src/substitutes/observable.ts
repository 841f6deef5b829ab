import { isSubscription } from '../../../core/src/runtime/functions';
import { closeSubscriberWith } from '../../../core/src/stream/foreign-subscriber';
import { debug } from '../../../core/src/stream/debug-hook';
import { Pipeable } from '../../../core/src/stream/pipe';
import type { Observer, Sink } from '../../../core/src/stream/sink';
import type { Subscription, TeardownLogic } from '../../../core/src/stream/subscription';
import { config } from '../config';
import { reportUnhandledError } from './config';
import { ObserverSink, reportStopped, type Subscriber, subscriberFor } from './subscriber';

/** The same mark as on `millrace`'s streams, by which each lets the other's operators attach to it. */
export const BRAND = Symbol.for('millrace.observable');

export const observable: string | symbol = Symbol.observable ?? '@@observable';

/** What `lift` is given. */
export interface Operator<T> {
  call(subscriber: Subscriber<T>, source: Observable<unknown> | undefined): TeardownLogic;
  /** If the operator is one of ours, what it makes of `source`. That can be attached to with no guard between. */
  applyTo?(source: Observable<unknown> | undefined): Observable<T>;
}

let ownSubscribe: unknown;

type Callback<T> = ((value: T) => void) | null;

/** The engine's `Observable` with RxJS's members, and without signals, async iteration or awaited callbacks. */
export class Observable<T> extends Pipeable<Observable<T>, Observable<unknown>> {
  declare source: Observable<unknown> | undefined;
  declare operator: Operator<T> | undefined;

  constructor(produce?: (subscriber: Subscriber<T>) => TeardownLogic) {
    super();
    debug.hook?.stream(this);
    if (produce) this._subscribe = produce;
  }

  static create<T>(produce?: (subscriber: Subscriber<T>) => TeardownLogic): Observable<T> {
    return new Observable(produce);
  }

  lift<R>(operator?: Operator<R>): Observable<R> {
    const lifted = new Observable<R>();
    lifted.source = this;
    lifted.operator = operator;
    return lifted;
  }

  subscribe(
    first?: Partial<Observer<T>> | Callback<T>,
    error?: Callback<unknown>,
    complete?: Callback<void>,
  ): Subscription {
    this.throwIfUnsubscribed?.();
    const sink = sinkFor(
      first && typeof first !== 'function' ? first : ({ next: first, error, complete } as Observer<T>),
    );
    try {
      this.attach(sink);
    } catch (thrown) {
      if (sink.flow.closed) reportStopped({ kind: 'E', error: thrown }, sink.flow);
      else sink.error(thrown);
    }
    if (sink !== first) closeSubscriberWith(sink.flow, first);
    return sink.flow;
  }

  attach(sink: Sink<T>): void {
    const { operator, source } = this;
    if (operator?.applyTo) return operator.applyTo(source).attach(sink);
    const subscriber = subscriberFor(sink);
    let teardown: TeardownLogic = undefined;
    try {
      teardown = operator ? operator.call(subscriber, source) : this._subscribe(subscriber);
    } catch (error) {
      subscriber.error(error);
    }
    try {
      subscriber.add(teardown);
    } catch (error) {
      reportUnhandledError(error);
    }
  }

  forEach(visit: (value: T) => void, PromiseClass?: PromiseConstructor): Promise<void> {
    return new (PromiseClass ?? config.Promise ?? Promise)((resolve, reject) => {
      const sink = new ObserverSink<T>({
        next(value) {
          try {
            visit(value);
          } catch (error) {
            reject(error);
            sink.unsubscribe();
          }
        },
        error: reject,
        complete: resolve,
      });
      this.subscribe(sink);
    });
  }

  toPromise(PromiseClass?: PromiseConstructor): Promise<T | undefined> {
    return new (PromiseClass ?? config.Promise ?? Promise)((resolve, reject) => {
      let last: T | undefined;
      this.subscribe(
        (value) => (last = value),
        reject,
        () => resolve(last),
      );
    });
  }

  _subscribe(subscriber: Subscriber<T>): TeardownLogic {
    return this.source?.subscribe(subscriber as Observer<unknown>);
  }

  [observable](): this {
    return this;
  }

  protected throwIfUnsubscribed?(): void;

  static {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only compared
    Object.assign(this.prototype, { [BRAND]: (ownSubscribe = this.prototype.subscribe) });
  }
}

export function isObservable(value: unknown): value is Observable<unknown> {
  const candidate = value as { lift?: unknown; subscribe?: unknown } | null | undefined;
  return (
    value instanceof Observable ||
    (typeof candidate?.lift === 'function' && typeof candidate.subscribe === 'function')
  );
}

export function isOwnObservable(value: unknown): value is Observable<unknown> {
  return (
    typeof value === 'object' &&
    (value instanceof Observable || (value as Branded | null)?.[BRAND] !== undefined)
  );
}

export function isPlain(stream: Branded): boolean {
  return isBare(stream) || stream[BRAND] === stream.subscribe || stream[BRAND] === true;
}

export function isBare(value: unknown): boolean {
  return (value as Branded | null | undefined)?.subscribe === ownSubscribe;
}

export function attachable<T>(stream: Observable<T>): Observable<T> {
  return isPlain(stream) ? stream : new Observable((subscriber) => stream.subscribe(subscriber));
}

export function isLifted(stream: Observable<unknown>): boolean {
  return !!stream.operator;
}

export function sinkFor<T>(observer: Partial<Sink<T>>): Sink<T> {
  if (observer.flow === observer) return observer as Sink<T>;
  const sink = new ObserverSink(observer);
  if (isSubscription(observer)) observer.add(sink);
  return sink;
}

interface Branded {
  readonly [BRAND]?: unknown;
  readonly subscribe?: unknown;
}
