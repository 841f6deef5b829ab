import type { ObservableNotification, OperatorFunction, ValueFromNotification } from '@millrace/core';
import { argumentError, ForwardingSink, operator } from '@millrace/core/kit';

/**
 * Turns notifications back into events: the reverse of `materialize`.
 *
 * @example
 * ```ts
 * of(1, 2).pipe(materialize(), dematerialize()); // 1 2
 * ```
 */
export function dematerialize<N extends ObservableNotification<unknown>>(): OperatorFunction<
  N,
  ValueFromNotification<N>
>;
export function dematerialize<T>(): OperatorFunction<ObservableNotification<T>, T> {
  return operator((downstream) => new DematerializeSink(downstream));
}

class DematerializeSink<T> extends ForwardingSink<ObservableNotification<T>, T> {
  next(notification: ObservableNotification<T>): void {
    if (typeof (notification as { kind?: unknown } | null | undefined)?.kind !== 'string') {
      this.fail(argumentError('dematerialize', 'each value', 'a notification with a "kind"', notification));
    } else if (notification.kind === 'N') this.downstream.next(notification.value);
    else if (notification.kind === 'E') this.fail(notification.error);
    else this.finish();
  }
}
