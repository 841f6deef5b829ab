import { Observable, Subject, Subscriber } from '@millrace/core';
import type { Sink } from '@millrace/core/kit';
import type { Timeline } from '../time/timeline';
import { deliver, type SubscriptionLog, type TestMessage } from './messages';

/** What `cold` makes: it plays its marbles from the start for each subscriber. */
export interface ColdObservable<T> extends Observable<T> {
  readonly messages: TestMessage<T>[];
  /** Every subscription so far, for `expectSubscriptions`. */
  readonly subscriptions: SubscriptionLog[];
}

/** What `hot` makes: it plays its marbles once, to whoever is subscribed. */
export interface HotObservable<T> extends Subject<T> {
  readonly messages: TestMessage<T>[];
  /** Every subscription so far, for `expectSubscriptions`. */
  readonly subscriptions: SubscriptionLog[];
}

export class Cold<T> extends Observable<T> implements ColdObservable<T> {
  readonly subscriptions: SubscriptionLog[] = [];

  constructor(
    readonly messages: TestMessage<T>[],
    private readonly timeline: Timeline,
  ) {
    super();
  }

  override attach(sink: Sink<T>): void {
    const { timeline } = this;
    const subscriber = logged(sink, this.subscriptions, timeline);
    const tasks = this.messages.map((event) =>
      timeline.script(() => deliver(event, subscriber), event.frame),
    );
    subscriber.add(() => tasks.forEach((task) => timeline.cancel(task)));
  }
}

export class Hot<T> extends Subject<T> implements HotObservable<T> {
  readonly subscriptions: SubscriptionLog[] = [];

  constructor(
    readonly messages: TestMessage<T>[],
    private readonly timeline: Timeline,
  ) {
    super();
  }

  override attach(sink: Sink<T>): void {
    super.attach(logged(sink, this.subscriptions, this.timeline));
  }

  play(): void {
    for (const event of this.messages) this.timeline.script(() => deliver(event, this), event.frame);
  }
}

/** Guards `sink`, and enters its subscription in `logs`. */
export function logged<T>(sink: Sink<T>, logs: SubscriptionLog[], timeline: Timeline): Subscriber<T> {
  const log = { subscribedFrame: timeline.now, unsubscribedFrame: Infinity };
  logs.push(log);
  const subscriber = new Subscriber(sink);
  subscriber.add(() => (log.unsubscribedFrame = timeline.now));
  return subscriber;
}
