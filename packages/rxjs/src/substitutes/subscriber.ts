import { isSubscription, noop } from '../../../core/src/runtime/functions';
import type { ObservableNotification } from '../../../core/src/runtime/notification';
import { Flow } from '../../../core/src/stream/flow';
import type { Observer, Sink } from '../../../core/src/stream/sink';
import { config } from '../config';
import { reportLater, reportUnhandledError } from './config';

/** What a subscriber sends to when it was given nothing, or has closed. */
const NOWHERE: Observer<unknown> = {
  next: noop,
  error(error) {
    throw error;
  },
  complete: noop,
};

/**
 * The engine's guard between a producer and a sink, in the form that RxJS lets programs construct and subclass.
 * It is its own flow, and shares the pace of a destination that has one.
 */
export class Subscriber<T> extends Flow implements Sink<T> {
  readonly flow: Flow = this;
  protected isStopped: boolean;
  protected destination: Observer<T>;

  constructor(destination?: Observer<T> & Partial<Sink<T>>) {
    const consumer = destination?.flow?.pace && destination.flow;
    // With no consumer, both arguments are undefined, and the flow is a new one.
    super(consumer, consumer?.pace);
    this.isStopped = this.closed;
    this.destination = destination ?? NOWHERE;
    if (!consumer && isSubscription(destination)) destination.add(this);
  }

  static create<T>(
    next?: (value: T) => void,
    error?: (error: unknown) => void,
    complete?: () => void,
  ): Subscriber<T> {
    return new ObserverSink({ next, error, complete });
  }

  next(value: T): void {
    if (this.isStopped) reportStopped({ kind: 'N', value }, this);
    else this._next(value);
  }

  error(error?: unknown): void {
    if (this.isStopped) return reportStopped({ kind: 'E', error }, this);
    this.isStopped = true;
    this._error(error);
  }

  complete(): void {
    if (this.isStopped) return reportStopped({ kind: 'C' }, this);
    this.isStopped = true;
    this._complete();
  }

  override unsubscribe(): void {
    if (this.closed) return;
    this.isStopped = true;
    super.unsubscribe();
    this.destination = NOWHERE;
  }

  protected _next(value: T): void {
    this.destination.next(value);
  }

  protected _error(error: unknown): void {
    try {
      this.destination.error(error);
    } finally {
      this.unsubscribe();
    }
  }

  protected _complete(): void {
    try {
      this.destination.complete();
    } finally {
      this.unsubscribe();
    }
  }
}

/** The end of a pipeline, and what `subscribe` returns. It keeps what the observer throws away from producers. */
export class ObserverSink<T> extends Subscriber<T> {
  constructor(observer: Partial<Observer<T>>) {
    super();
    this.destination = observer as Observer<T>;
  }

  protected override _next(value: T): void {
    try {
      this.destination.next?.(value);
    } catch (error) {
      reportUnhandledError(error);
    }
  }

  protected override _error(error: unknown): void {
    const observer: Partial<Observer<T>> = this.destination;
    try {
      if (observer.error) observer.error(error);
      else reportUnhandledError(error);
    } catch (thrown) {
      reportUnhandledError(thrown);
    }
    this.unsubscribe();
  }

  protected override _complete(): void {
    try {
      this.destination.complete?.();
    } catch (error) {
      reportUnhandledError(error);
    }
    this.unsubscribe();
  }
}

/**
 * Stands for the flow of a sink such as that of `finalize`, where RxJS has no subscriber in between. Its teardowns
 * take their places in that flow's list, and the two close together.
 */
class Delegate<T> extends Subscriber<T> {
  private readonly principal: Flow;

  constructor(sink: Sink<T>) {
    super(sink);
    this.principal = sink.flow;
    this.nestsStages = true;
    this.ledger.later = sink.flow.ledger.list();
  }

  override unsubscribe(): void {
    this.ledger.later = undefined;
    super.unsubscribe();
    this.principal.unsubscribe();
  }
}

/** What a producer emits through. With no operator below it, that is the subscriber that `subscribe` returns. */
export function subscriberFor<T>(sink: Sink<T>): Subscriber<T> {
  if (sink instanceof Subscriber) return sink as Subscriber<T>;
  const { flow } = sink;
  // A flow of an older copy of core has no ledger.
  return flow.nestsStages && !flow.closed && 'ledger' in (flow as object)
    ? new Delegate(sink)
    : new Subscriber(sink);
}

export function reportStopped(notification: ObservableNotification<unknown>, subscriber: Flow): void {
  const { onStoppedNotification } = config;
  if (!onStoppedNotification) return;
  const filled = { value: undefined, error: undefined, ...notification };
  reportLater(() => onStoppedNotification(filled, subscriber));
}
