import { List } from '../collections/list';
import { ObjectUnsubscribedError } from '../runtime/errors';
import type { Thrown } from '../runtime/notification';
import { scopes, unscoped } from '../runtime/scopes';
import type { Flow } from '../stream/flow';
import { markHot } from '../stream/hot';
import { attachable, isLifted, Observable, sinkFor } from '../stream/observable';
import { ObserverSink } from '../stream/observer-sink';
import { producer } from '../stream/producer';
import type { Observer, Sink } from '../stream/sink';
import { Subscriber } from '../stream/subscriber';
import type { Subscription, SubscriptionLike } from '../stream/subscription';

interface Member<T> {
  readonly sink: Sink<T>;
  readonly flow: Flow;
  /** The sink's `next`, which is slow to look up where sinks of many classes pass. A subscriber's may be replaced. */
  readonly next: ((value: T) => void) | undefined;
  /** Whether the sink is the end of its pipeline. */
  readonly direct: boolean;
  /** Members are numbered as they join, so that a value skips those who joined while it was going round. */
  readonly number: number;
}

/**
 * A stream that you push values into, for all who are subscribed at that moment. It cannot wait for them.
 *
 * @example
 * ```ts
 * const clicks = new Subject<string>();
 * clicks.subscribe(console.log);
 * clicks.next('ok'); // ok
 * ```
 */
export class Subject<T> extends Observable<T> implements SubscriptionLike {
  /** Whether `unsubscribe` has been called. */
  closed = false;
  /** @internal How it ended, once it has. */
  protected ending: { error: unknown } | 'complete' | undefined = undefined;
  /** @internal */
  protected subscriberList = new List<Member<T>>();
  /** @internal */
  private joinCount = 0;

  // eslint-disable-next-line @typescript-eslint/no-useless-constructor -- it hides Observable's parameter
  constructor() {
    super();
  }

  /** Whether anyone is subscribed. */
  get observed(): boolean {
    return this.subscriberList.first !== undefined;
  }

  /** Sends a value to every subscriber. */
  next(value: T): void {
    this.throwIfUnsubscribed();
    if (this.ending === undefined) this.sendToMembers(value);
  }

  /** Ends the stream with an error, for present and future subscribers. */
  error(error: Thrown): void {
    this.recordEnding({ error: error as unknown });
  }

  /** Completes the stream, for present and future subscribers. */
  complete(): void {
    this.recordEnding('complete');
  }

  /** Drops every subscriber without a word. Any later use throws `ObjectUnsubscribedError`. */
  unsubscribe(): void {
    this.closed = true;
    this.subscriberList = new List();
  }

  /** The same stream, without the methods that push into it. */
  asObservable(): Observable<T> {
    return markHot(producer((sink) => attachable(this).attach(sink)));
  }

  override attach(sink: Sink<T>): void {
    if (this._subscribe === Subject.prototype._subscribe && !isLifted(this)) this.admitSink(sink);
    else super.attach(sink);
  }

  /** @internal Only a subclass comes this way, from its own `_subscribe`. */
  override _subscribe(observer: Observer<T>): Subscription {
    const subscriber = new Subscriber(sinkFor(observer));
    this.admitSink(subscriber);
    return subscriber;
  }

  /** @internal */
  private admitSink(sink: Sink<T>): void {
    if (this.closed) return sendEnding({ error: new ObjectUnsubscribedError() }, sink);
    const { flow } = sink;
    const { ending } = this;
    if (!ending && !flow.closed) {
      const link = this.subscriberList.add({
        sink,
        flow,
        // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on the sink
        next: (flow as unknown) === sink ? undefined : sink.next,
        direct: sink instanceof ObserverSink,
        number: this.joinCount++,
      });
      flow.hold(link);
    }
    this.greet(sink);
    if (ending) sendEnding(ending, sink);
  }

  /** @internal Gives a new subscriber what the subject remembers. */
  protected greet(_sink: Sink<T>): void {
    // A plain subject remembers nothing.
  }

  /** @internal */
  protected override throwIfUnsubscribed(): void {
    if (this.closed) throw new ObjectUnsubscribedError();
  }

  /** @internal */
  protected sendToMembers(value: T): void {
    // A closure here would cost every value an allocation.
    if (scopes.current?.track) return unscoped(this.sendToMembers.bind(this, value));
    const { joinCount } = this;
    for (let link = this.subscriberList.first; link !== undefined; link = link.next) {
      const member = link.value;
      if (member.number >= joinCount) return;
      // Direct subscribers guard themselves, and at a call site that sees only them the engine inlines the call.
      if (member.direct === true) member.sink.next(value);
      else if (member.flow.closed === false) (member.next ?? member.sink.next).call(member.sink, value);
    }
  }

  /** @internal */
  protected dismissMembers(ending: { error: unknown } | 'complete'): void {
    if (scopes.current?.track) return unscoped(this.dismissMembers.bind(this, ending));
    for (let member; (member = this.subscriberList.shift());) sendEnding(ending, member.sink);
  }

  /** @internal */
  private recordEnding(ending: { error: unknown } | 'complete'): void {
    this.throwIfUnsubscribed();
    if (!this.ending) this.dismissMembers((this.ending = ending));
  }
}

function sendEnding<T>(ending: { error: unknown } | 'complete', sink: Sink<T>): void {
  if (sink.flow.closed) return;
  if (ending === 'complete') sink.complete();
  else sink.error(ending.error);
}
