import type { Falsy, MonoTypeOperatorFunction, OperatorFunction } from '@millrace/core';
import { checkFunction, ForwardingSink, operator, type Sink } from '@millrace/core/kit';

/**
 * Ignores values for as long as they pass `predicate`. After the first that does not, it is not asked again.
 *
 * @example
 * ```ts
 * of(1, 2, 3, 1).pipe(skipWhile((n) => n < 3)); // 3 1
 * ```
 */
export function skipWhile<T>(
  predicate: BooleanConstructor,
): OperatorFunction<T, Extract<T, Falsy> extends never ? never : T>;
export function skipWhile<T>(predicate: (value: T, index: number) => true): OperatorFunction<T, never>;
export function skipWhile<T>(predicate: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T>;
export function skipWhile<T>(predicate: (value: T, index: number) => boolean): MonoTypeOperatorFunction<T> {
  checkFunction('skipWhile', 'predicate', predicate);
  return operator((downstream) => new SkipWhileSink(downstream, predicate), ['skipWhile']);
}

class SkipWhileSink<T> extends ForwardingSink<T> {
  private skipping = true;
  private index = 0;

  constructor(
    downstream: Sink<T>,
    private readonly predicate: (value: T, index: number) => boolean,
  ) {
    super(downstream);
  }

  next(value: T): void {
    if (!this.skipping) return this.downstream.next(value);
    const { predicate } = this;
    try {
      if (predicate(value, this.index++)) return;
    } catch (error) {
      return this.fail(error);
    }
    this.skipping = false;
    this.emit(value);
  }
}
