import type { ObservableNotification, OperatorFunction } from '@millrace/core';
import { ForwardingSink, operator, type Sink } from '@millrace/core/kit';

/**
 * Turns every event into a value, so that errors and completion can be handled as data. It never fails.
 *
 * @example
 * ```ts
 * of(1).pipe(materialize()); // { kind: 'N', value: 1 } { kind: 'C' }
 * ```
 */
export function materialize<T>(): OperatorFunction<T, ObservableNotification<T>> {
  return operator((downstream) => new MaterializeSink(downstream));
}

// As in RxJS, all completions are one object, which `distinct` and its kin can tell.
const COMPLETION = /* @__PURE__ */ Object.freeze({ kind: 'C' });

class MaterializeSink<T> extends ForwardingSink<T, ObservableNotification<T>> {
  constructor(downstream: Sink<ObservableNotification<T>>) {
    super(downstream, downstream.flow.branch());
    this.flow.recovers = true;
  }

  next(value: T): void {
    this.downstream.next({ kind: 'N', value });
  }

  override error(error: unknown): void {
    this.finishWith({ kind: 'E', error });
  }

  override complete(): void {
    this.finishWith(COMPLETION);
  }
}
