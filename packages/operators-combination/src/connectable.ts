import {
  type Observable,
  type ObservableInput,
  Subject,
  type SubjectLike,
  type Subscription,
} from '@millrace/core';
import { checkFunction, Flow, fromArgument, producer, unscoped } from '@millrace/core/kit';
import { Inlet, outletOf } from './mechanisms/multicast';

/** A shared stream whose source starts when you say. */
export interface Connectable<T> extends Observable<T> {
  /** Starts the source, unless it is running. Unsubscribe from the result to stop it. */
  connect(): Subscription;
}

/** The options of `connectable`. */
export interface ConnectableConfig<T> {
  /** Makes the subject that subscribers listen to. The default is a plain `Subject`. */
  connector?: (() => SubjectLike<T>) | undefined;
  /** Whether a new subject takes over when a connection ends. The default is `true`. */
  resetOnDisconnect?: boolean | undefined;
}

/**
 * Makes a shared stream that does not start its source until `connect()` is called. No pause reaches the source.
 *
 * @example
 * ```ts
 * const numbers = connectable(of(1, 2));
 * numbers.subscribe((n) => console.log('a', n));
 * numbers.subscribe((n) => console.log('b', n));
 * numbers.connect(); // a 1, b 1, a 2, b 2
 * ```
 */
export function connectable<T>(
  source: ObservableInput<T>,
  { connector = () => new Subject(), resetOnDisconnect = true }: ConnectableConfig<T> = {},
): Connectable<T> {
  const stream = fromArgument('connectable', 'source', source);
  checkFunction('connectable', 'connector', connector);
  let subject = connector();
  let connection: Flow | undefined;

  const connect = (): Subscription => {
    if (connection && !connection.closed) return connection;
    const flow = (connection = new Flow());
    unscoped(() => stream.attach(new Inlet(subject, flow)));
    if (resetOnDisconnect) {
      flow.add(() => {
        subject = connector();
      });
    }
    return flow;
  };
  return Object.assign(
    producer<T>((sink) => outletOf(subject).attach(sink)),
    { connect },
  );
}
