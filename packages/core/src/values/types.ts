import type { Thrown } from '../runtime/notification';
import type { SubscribeOptions } from '../stream/abort';
import type { Observable } from '../stream/observable';
import type { Observer } from '../stream/sink';
import type { Subscription } from '../stream/subscription';
import type { ObservedValueOf } from '../stream/types';

/** A subscription that is also a function: calling it unsubscribes. */
export interface Disposer extends Subscription {
  (): void;
}

/** State that can be read and observed. `pipe` gives a stream of it; calling an operator on it gives a value. */
export interface ReadonlyReflex<out T> extends Observable<T>, Disposable {
  /** The current value. During an error, the last good one. */
  readonly value: T;
  /** The current error, or `undefined`. Reading it counts as handling it. */
  readonly error: Thrown;
  /** Whether an asynchronous result for its latest input is under way, here or in a value that it derives from. */
  readonly pending: boolean;
  /**
   * Calls the observer with the current value at once, and then with each change. An error does not end the
   * subscription. It needs no `this`, and is the same function each time.
   */
  readonly subscribe: {
    (observer?: Partial<Observer<T>> | ((value: T) => void) | null, options?: SubscribeOptions): Disposer;
    (
      next?: ((value: T) => void) | null,
      error?: ((error: Thrown) => void) | null,
      complete?: (() => void) | null,
    ): Disposer;
  };
  /** Stops a derived value for good: it lets go of its sources, timers and inners, and keeps its last value. */
  dispose(): void;
}

/** State that can also be written. Its functions need no `this`. */
export interface Reflex<T> extends ReadonlyReflex<T> {
  /** Sets the value, and clears any error. */
  readonly setValue: (value: T) => void;
  /** Sets the value to what `change` makes of it. */
  readonly update: (change: (value: T) => T) => void;
  /** Puts this value, and those derived from it, in an error state until the next `setValue`. */
  readonly setError: (error: unknown) => void;
  /** The same state, without the functions that write. */
  asReadonly(): ReadonlyReflex<T>;
}

/** The options of `reflex`. */
export interface ReflexOptions<T> {
  initialValue: T;
  /** A write that equals the current value is ignored. The default is `Object.is`. */
  equals?: ((previous: T, next: T) => boolean) | undefined;
}

/** The options of `computed`, and of `map` on a value. */
export interface DerivedOptions<T> {
  /** A result that equals the current value is ignored. The default is `Object.is`. */
  equals?: ((previous: T, next: T) => boolean) | undefined;
}

/** The options of `toReflex`. */
export interface ToReflexOptions {
  /** Whether to be subscribed to the stream only while the value is observed. The default is `false`. */
  lazy?: boolean | undefined;
}

/** The result of the latest call of an asynchronous function. It is `undefined` until the first. */
export interface Resource<out T> extends ReadonlyReflex<T | undefined> {
  /** Calls the function again, and aborts a call that is under way. It needs no `this`. */
  readonly reload: () => void;
}

/** A list of values, from the types that they hold. */
export type ReflexTuple<T extends readonly unknown[]> = { readonly [K in keyof T]: ReadonlyReflex<T[K]> };

/** What a value holds when its `map` returns `R`. A promise has no result at first. */
export type MappedValueOf<R> = R extends PromiseLike<unknown> ? Awaited<R> | undefined : R;

/** What a value holds while it follows `O`. Only another value is sure to have a result at once. */
export type FollowedValueOf<O> =
  O extends ReadonlyReflex<infer T>
    ? T
    : O extends PromiseLike<infer P>
      ? (P extends ReadonlyReflex<infer T> ? T : P) | undefined
      : ObservedValueOf<O> | undefined;

/** What a value holds when its `catchError` handler returns `O`. Arrays and strings are plain values here. */
export type FallbackValueOf<O> = O extends
  PromiseLike<unknown> | AsyncIterable<unknown> | { subscribe(observer: never): unknown; pipe: unknown }
  ? FollowedValueOf<O>
  : O;
