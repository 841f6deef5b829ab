import { EmptyError, type MonoTypeOperatorFunction } from '@millrace/core';
import { checkFunction, ForwardingSink, operator, type Sink } from '@millrace/core/kit';

/**
 * Fails if the source completes without a value. The default error is an `EmptyError`.
 *
 * @example
 * ```ts
 * of(1).pipe(throwIfEmpty(() => new Error('no rows'))); // 1
 * ```
 */
export function throwIfEmpty<T>(
  createError: () => unknown = () => new EmptyError(),
): MonoTypeOperatorFunction<T> {
  checkFunction('throwIfEmpty', 'createError', createError);
  return operator((downstream) => new ThrowIfEmptySink(downstream, createError), ['throwIfEmpty']);
}

class ThrowIfEmptySink<T> extends ForwardingSink<T> {
  private empty = true;

  constructor(
    downstream: Sink<T>,
    private readonly createError: () => unknown,
  ) {
    super(downstream);
  }

  next(value: T): void {
    this.empty = false;
    this.downstream.next(value);
  }

  override complete(): void {
    if (!this.empty) return this.finish();
    const { createError } = this;
    let error: unknown;
    try {
      error = createError();
    } catch (thrown) {
      error = thrown;
    }
    this.fail(error);
  }
}
