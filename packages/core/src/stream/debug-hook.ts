// All that core knows of `@millrace/devtools`. It is told of what is built, and watches that from outside, so
// nothing here is on the way of a value or of a subscription.
import { shared } from '../runtime/shared';
import type { Sink } from './sink';

/** What a debugger is told. Copies of core and of the debugger may differ in version, so it can only grow. */
export interface DebugHook {
  /** A stream is being constructed. It has no fields yet. */
  stream(stream: object): void;
  /** An operator has been called with its arguments. Returns what is to stand in for `apply`. */
  operator<S, R>(apply: (source: S) => R): (source: S) => R;
  /** A consumer has made an error of its source's completion. */
  consumerError(error: unknown): void;
}

/** What a debugger puts between two sinks. Whoever takes a value round it, as `fuse` does, counts the value. */
export interface WatchingSink extends Sink<unknown> {
  readonly watched: Sink<unknown>;
  valuesOut: number;
}

/** It has a `hook` only while debugging is on. */
export const debug = /* @__PURE__ */ shared<{ hook?: DebugHook | undefined }>('debug', {});

/**
 * Makes a function from stream to stream one stage in the eyes of `@millrace/devtools`, with the name and the
 * line of the call that is under way. `operator` does this by itself. With debugging off, it returns `apply`.
 *
 * @example
 * ```ts
 * import { traced } from '@millrace/core/kit';
 *
 * function twice<T>(): MonoTypeOperatorFunction<T> {
 *   return traced((source) => concat(source, source));
 * }
 * of(1, 2).pipe(twice()); // 1 2 1 2
 * ```
 */
export function traced<S, R>(apply: (source: S) => R): (source: S) => R {
  return debug.hook?.operator(apply) ?? apply;
}

/** Returns `error`, which no stage has raised: the consumer has made it on hearing of the completion. */
export function raisedByConsumer<E>(error: E): E {
  debug.hook?.consumerError(error);
  return error;
}
