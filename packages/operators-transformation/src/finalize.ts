import type { MonoTypeOperatorFunction, Observable } from '@millrace/core';
import { attachWithTeardown, checkFunction, ForwardingSink, operator, type Sink } from '@millrace/core/kit';

/**
 * Calls `callback` once at the end, whether by completion, error or unsubscription. It runs after the
 * consumer has been told, and after the source's teardowns.
 *
 * @example
 * ```ts
 * of(1, 2).pipe(finalize(() => console.log('done'))); // 1 2
 * ```
 */
export function finalize<T>(callback: () => void): MonoTypeOperatorFunction<T> {
  checkFunction('finalize', 'callback', callback);
  return operator((downstream) => new FinalizeSink(downstream, callback));
}

class FinalizeSink<T> extends ForwardingSink<T> {
  constructor(
    downstream: Sink<T>,
    private readonly callback: () => void,
  ) {
    super(downstream, downstream.flow);
  }

  override start(source: Observable<T>): void {
    attachWithTeardown(source, this, this.callback);
  }

  next(value: T): void {
    this.downstream.next(value);
  }
}
