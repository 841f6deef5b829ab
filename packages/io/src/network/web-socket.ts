import { ObjectUnsubscribedError, Observable, Subject, type Thrown } from '@millrace/core';
import { argumentError, bindContext, checkFunction, type Sink } from '@millrace/core/kit';
import { Connection, type Settings } from './connection';
import type { WebSocketSubjectConfig } from './web-socket-types';

/** What {@link webSocket} takes: its config, in which the address may also be a `URL`. */
export type WebSocketOptions<T> = Omit<WebSocketSubjectConfig<T>, 'url'> & { url: string | URL };

/**
 * Makes a subject that talks to a WebSocket server: subscribe to receive, and call `next` to send. The first
 * subscriber opens the socket, and the last to leave closes it.
 *
 * @example
 * ```ts
 * function watch(url: string, symbol: string) {
 *   const socket = webSocket<{ symbol: string; price?: number }>(url);
 *   socket.next({ symbol }); // waits until the socket is open
 *   return socket.subscribe(({ price }) => console.log(price));
 * }
 * ```
 */
export function webSocket<T>(urlOrConfig: string | URL | WebSocketOptions<T>): WebSocketSubject<T> {
  return new WebSocketSubject(urlOrConfig);
}

/** What {@link webSocket} returns. After a socket has closed, the next subscriber opens another. */
export class WebSocketSubject<T> extends Subject<T> {
  /** @internal */
  private readonly socketSettings: Settings<T>;
  /** @internal */
  private latestConnection: Connection<T>;
  /** @internal */
  private readonly inOwnerContext = bindContext((work: () => void) => work());

  constructor(urlOrConfig: string | URL | WebSocketOptions<T>) {
    super();
    this.socketSettings = settingsOf(isAddress(urlOrConfig) ? { url: urlOrConfig } : urlOrConfig);
    this.latestConnection = new Connection(this.socketSettings, this.inOwnerContext);
  }

  override get observed(): boolean {
    return this.latestConnection.messages.observed;
  }

  /** Sends a value, as soon as the socket is open. */
  override next(value: T): void {
    this.liveConnection.send(value);
  }

  /** Closes the socket with the `code` and `reason` of `error`. */
  override error(error: Thrown): void {
    const { code, reason } = Object(error) as { code?: number; reason?: string };
    this.liveConnection.close((socket) => {
      if (code) return socket.close(code, reason);
      const message = 'webSocket: error() must be given a close code, as in { code: 4000, reason: "why" }';
      throw new TypeError(message, { cause: error });
    });
  }

  /** Closes the socket, after the values sent so far. */
  override complete(): void {
    this.liveConnection.close((socket) => socket.close());
  }

  /** Closes the socket at once, and refuses new subscribers. */
  override unsubscribe(): void {
    super.unsubscribe();
    this.latestConnection.drop();
  }

  /**
   * Makes a stream of one topic on the shared socket. Each subscriber sends `subscribeMessage()`, gets the values
   * that pass `belongs`, and sends `unsubscribeMessage()` when it leaves.
   */
  multiplex(
    subscribeMessage: () => unknown,
    unsubscribeMessage: () => unknown,
    belongs: (value: T) => boolean,
  ): Observable<T> {
    checkFunction('multiplex', 'subscribeMessage', subscribeMessage);
    checkFunction('multiplex', 'unsubscribeMessage', unsubscribeMessage);
    checkFunction('multiplex', 'belongs', belongs);
    return new Observable((subscriber) => {
      const connection = this.liveConnection;
      const guard = (action: () => void): void => {
        try {
          action();
        } catch (error) {
          subscriber.error(error);
        }
      };
      connection.send(subscribeMessage() as T);
      // Added before the subscription below, so that it is sent before that closes the socket.
      subscriber.add(() => guard(() => connection.send(unsubscribeMessage() as T)));
      this.attach({
        flow: subscriber,
        next: (value) => guard(() => belongs(value) && subscriber.next(value)),
        error: (error) => subscriber.error(error),
        complete: () => subscriber.complete(),
      });
    });
  }

  override attach(sink: Sink<T>): void {
    if (sink.flow.closed) return;
    if (this.closed) sink.error(new ObjectUnsubscribedError());
    else this.liveConnection.attach(sink);
  }

  /** @internal */
  private get liveConnection(): Connection<T> {
    return this.latestConnection.retired
      ? (this.latestConnection = new Connection(this.socketSettings, this.inOwnerContext))
      : this.latestConnection;
  }
}

/** Not `instanceof`: a URL may come from another realm, such as a test runner's sandbox. */
function isAddress(value: unknown): value is string | URL {
  return typeof value === 'string' || Object.prototype.toString.call(value) === '[object URL]';
}

function settingsOf<T>(given: WebSocketOptions<T>): Settings<T> {
  const {
    url,
    serializer,
    deserializer,
    WebSocketCtor = globalThis.WebSocket,
  } = Object(given) as typeof given;
  if (!isAddress(url)) throw argumentError('webSocket', 'url', 'a string or a URL', url);
  if (serializer !== undefined) checkFunction('webSocket', 'serializer', serializer);
  if (deserializer !== undefined) checkFunction('webSocket', 'deserializer', deserializer);
  if (typeof WebSocketCtor !== 'function') {
    const expected = 'a WebSocket class, such as that of the ws package, on a host that has none';
    throw argumentError('webSocket', 'WebSocketCtor', expected, WebSocketCtor);
  }
  return { ...given, url: String(url), WebSocketCtor };
}
