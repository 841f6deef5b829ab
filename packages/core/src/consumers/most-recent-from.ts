import { toObservable } from '../sources/from';
import type { ObservableInput } from '../stream/types';

/**
 * Gives a stream's most recent value whenever it is asked, and `initial` before the first. It never waits, so
 * it repeats itself until the stream moves on. Each iterator subscribes when it is made, ends or throws when
 * the stream does, and unsubscribes on `return()`.
 *
 * @example
 * ```ts
 * const readings = new Subject<number>();
 * const recent = mostRecentFrom(readings, 0)[Symbol.iterator]();
 * recent.next().value; // 0
 * readings.next(7);
 * recent.next().value; // 7
 * recent.next().value; // 7
 * ```
 */
export function mostRecentFrom<T, I = T>(source: ObservableInput<T>, initial: I): Iterable<T | I> {
  const stream = toObservable(source, 'mostRecentFrom');
  return {
    [Symbol.iterator](): IterableIterator<T | I> {
      let recent: T | I = initial;
      let failure: { error: unknown } | undefined;
      const subscription = stream.subscribe({
        next: (value) => (recent = value),
        error: (error: unknown) => (failure = { error }),
      });
      return {
        next() {
          const failed = failure;
          failure = undefined;
          if (failed) throw failed.error;
          return subscription.closed ? { done: true, value: undefined } : { done: false, value: recent };
        },
        return() {
          failure = undefined;
          subscription.unsubscribe();
          return { done: true, value: undefined };
        },
        [Symbol.iterator]() {
          return this;
        },
      };
    },
  };
}
