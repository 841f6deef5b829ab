import type { Observable, ObservableInput } from '@millrace/core';
import { checkFunction, ForwardingSink, fromArgument, operator, type Sink } from '@millrace/core/kit';

/**
 * Splits a stream in two: the values that pass `predicate`, and the rest. Each half subscribes to the source by
 * itself, so `share` a source that should run once.
 *
 * @example
 * ```ts
 * const [even, odd] = partition(of(1, 2, 3), (n) => n % 2 === 0);
 * concat(even, odd); // 2 1 3
 * ```
 */
export function partition<T, U extends T>(
  source: ObservableInput<T>,
  predicate: (value: T, index: number) => value is U,
): [Observable<U>, Observable<Exclude<T, U>>];
/** The same, for a predicate that is not a type guard. */
export function partition<T>(
  source: ObservableInput<T>,
  predicate: (value: T, index: number) => boolean,
): [Observable<T>, Observable<T>];
export function partition<T>(
  input: ObservableInput<T>,
  predicate: (value: T, index: number) => boolean,
  thisArg?: unknown,
): [Observable<T>, Observable<T>] {
  const source = fromArgument('partition', 'source', input);
  checkFunction('partition', 'predicate', predicate);
  const test = thisArg === undefined ? predicate : predicate.bind(thisArg);
  const half = (wanted: boolean): Observable<T> =>
    operator<T, T>((downstream) => new HalfSink(downstream, test, wanted))(source);
  return [half(true), half(false)];
}

class HalfSink<T> extends ForwardingSink<T> {
  private index = 0;

  constructor(
    downstream: Sink<T>,
    private readonly predicate: (value: T, index: number) => unknown,
    private readonly wanted: boolean,
  ) {
    super(downstream);
  }

  next(value: T): void {
    const { predicate } = this;
    let passed: unknown;
    try {
      passed = predicate(value, this.index++);
    } catch (error) {
      return this.fail(error);
    }
    if (Boolean(passed) === this.wanted) this.emit(value);
  }
}
