import type { MonoTypeOperatorFunction, OperatorFunction, TruthyTypesOf } from '@millrace/core';
import { checkFunction, ForwardingSink, operator, type Sink } from '@millrace/core/kit';

/**
 * Emits values for as long as they pass `predicate`, and completes at the first that does not. With
 * `inclusive`, it emits that one too.
 *
 * @example
 * ```ts
 * of(1, 2, 3, 1).pipe(takeWhile((n) => n < 3)); // 1 2
 * of(1, 2, 3, 1).pipe(takeWhile((n) => n < 3, true)); // 1 2 3
 * ```
 */
export function takeWhile<T>(
  predicate: BooleanConstructor,
  inclusive?: false,
): OperatorFunction<T, TruthyTypesOf<T>>;
export function takeWhile<T>(predicate: BooleanConstructor, inclusive: boolean): MonoTypeOperatorFunction<T>;
export function takeWhile<T, S extends T>(
  predicate: (value: T, index: number) => value is S,
  inclusive?: false,
): OperatorFunction<T, S>;
export function takeWhile<T>(
  predicate: (value: T, index: number) => boolean,
  inclusive?: boolean,
): MonoTypeOperatorFunction<T>;
export function takeWhile<T>(
  predicate: (value: T, index: number) => boolean,
  inclusive = false,
): MonoTypeOperatorFunction<T> {
  checkFunction('takeWhile', 'predicate', predicate);
  return operator((downstream) => new TakeWhileSink(downstream, predicate, inclusive), ['takeWhile']);
}

class TakeWhileSink<T> extends ForwardingSink<T> {
  private index = 0;

  constructor(
    downstream: Sink<T>,
    private readonly predicate: (value: T, index: number) => boolean,
    private readonly inclusive: boolean,
  ) {
    super(downstream);
  }

  next(value: T): void {
    const { predicate } = this;
    let passes: boolean;
    try {
      passes = predicate(value, this.index++);
    } catch (error) {
      return this.fail(error);
    }
    if (passes) this.emit(value);
    else if (this.inclusive) this.finishNow(value);
    else this.finish();
  }
}
