import { type Observer, Subscription } from '@millrace/core';
import { Observable } from './substitutes/observable';
import { Subscriber } from './substitutes/subscriber';

type Hub<T> = Observable<T> & Observer<T> & { isStopped?: boolean };

/** Shares a source through a subject, from `connect()` on. Subclasses know its state by these names. */
export class ConnectableObservable<T> extends Observable<T> {
  _subject: Hub<T> | null = null;
  _refCount = 0;
  _connection: Subscription | null = null;

  constructor(
    public override source: Observable<unknown>,
    protected subjectFactory: () => Hub<T>,
  ) {
    super();
    // What is piped from it is of the source's class.
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is to run with this as its `this`
    if (source instanceof Observable) this.lift = source.lift;
  }

  connect(): Subscription {
    if (this._connection) return this._connection;
    const connection = (this._connection = new Subscription());
    const subject = this.getSubject();
    const disconnect = (): void => this._teardown();
    // Disconnect first, so that a subscriber who comes back on hearing of the end gets a new connection.
    const inlet: Observer<T> = {
      next: (value) => subject.next(value),
      error(error) {
        disconnect();
        subject.error(error);
      },
      complete() {
        disconnect();
        subject.complete();
      },
    };
    connection.add(this.source.subscribe(new ClosingSubscriber(inlet as Observer<unknown>, disconnect)));
    if (!connection.closed) return connection;
    this._connection = null;
    return Subscription.EMPTY;
  }

  refCount(): Observable<T> {
    const counted = countReferences(this);
    return this.lift({ call: (subscriber) => void counted.subscribe(subscriber), applyTo: () => counted });
  }

  override _subscribe(subscriber: Subscriber<T>): Subscription {
    return this.getSubject().subscribe(subscriber);
  }

  protected getSubject(): Hub<T> {
    if (!this._subject || this._subject.isStopped) this._subject = this.subjectFactory();
    return this._subject;
  }

  protected _teardown(): void {
    const connection = this._connection;
    this._refCount = 0;
    this._subject = this._connection = null;
    connection?.unsubscribe();
  }
}

/** Connects `source` for its first subscriber, and disconnects it when the last has left. */
export function countReferences<T>(source: ConnectableObservable<T>): Observable<T> {
  return new Observable((subscriber) => {
    let own: Subscription | undefined = undefined;
    const leave = (): void => {
      if (source._refCount <= 0 || --source._refCount > 0) return;
      // A connection that was made since is somebody else's. One that is still being made is not known yet.
      if (!own || own === source._connection) source._connection?.unsubscribe();
      subscriber.unsubscribe();
    };
    source._refCount++;
    const member = new ClosingSubscriber(subscriber, leave);
    source.subscribe(member);
    if (!member.closed) own = source.connect();
  });
}

/** Calls `onClose` after its teardowns, however late those were added. */
class ClosingSubscriber<T> extends Subscriber<T> {
  constructor(
    destination: Observer<T>,
    private readonly onClose?: () => void,
  ) {
    super(destination);
  }

  override unsubscribe(): void {
    if (this.closed) return;
    super.unsubscribe();
    // It is not set yet if the destination had closed before this was made.
    this.onClose?.();
  }
}
