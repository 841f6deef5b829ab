import type { MonoTypeOperatorFunction, Observable, SchedulerLike } from '@millrace/core';
import { checkScheduler, ForwardingSink, operator, readNumber, type Sink } from '@millrace/core/kit';

/**
 * Subscribes to the source in a task on `scheduler`, after an optional delay in milliseconds.
 *
 * @example
 * ```ts
 * merge(of(1).pipe(subscribeOn(asapScheduler)), of(2)); // 2 1
 * ```
 */
export function subscribeOn<T>(scheduler: SchedulerLike, delay?: number | null): MonoTypeOperatorFunction<T> {
  checkScheduler('subscribeOn', scheduler);
  const ms = readNumber('subscribeOn', 'delay', delay ?? 0);
  return operator((downstream) => new SubscribeOnSink(downstream, scheduler, ms));
}

class SubscribeOnSink<T> extends ForwardingSink<T> {
  constructor(
    downstream: Sink<T>,
    private readonly scheduler: SchedulerLike,
    private readonly delay: number,
  ) {
    // No branch: as in RxJS, the late subscription is torn down after what the consumer has added by then.
    super(downstream, downstream.flow);
  }

  override start(source: Observable<T>): void {
    const attach = (): void => {
      if (import.meta.dropIn || !this.flow.closed) source.attach(this);
    };
    this.flow.add(this.scheduler.schedule(attach, this.delay));
  }

  next(value: T): void {
    this.downstream.next(value);
  }
}
