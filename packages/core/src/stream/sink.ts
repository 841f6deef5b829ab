import type { Thrown } from '../runtime/notification';
import type { Flow } from './flow';

/** The three callbacks that a stream calls. */
export interface Observer<T> {
  next: (value: T) => void;
  error: (error: Thrown) => void;
  complete: () => void;
}

/**
 * A trusted consumer, as operators see each other. No guard stands between sinks, so both sides keep rules:
 *
 * - Nobody calls a sink after its flow has closed, or after `error` or `complete`.
 * - A sink does not throw.
 * - A sink that made its flow, and does not pass `error` or `complete` straight on, closes that flow.
 */
export interface Sink<T> {
  /** The flow that whoever feeds this sink obeys, and adds its teardowns to. */
  readonly flow: Flow;
  next(value: T): void;
  error(error: unknown): void;
  complete(): void;
  /**
   * An optional fast path for arrays: the same as calling `next` with each value from `start` on, for as long
   * as `flow` is open. Returns the index that it reached. A class with its own copy of that loop gets its
   * `next` inlined there, which saves a call for each value. `flow` is the sink's own only when the array is
   * all that feeds it; an operator that passes an inner array on gives that inner's flow.
   */
  nextEach?(values: ArrayLike<T>, start: number, flow: Flow): number;
  /** The same for `range`: the values are the numbers from `start` up to `end`, in steps of one. */
  nextRange?(start: number, end: number, flow: Flow): number;
  /** @internal The same as `next` and then `complete`, for a sink that would prepare for another value in between. */
  nextLast?(value: T): void;
}
