import type { NextObserver, Observer } from './common';
import { AnonymousSubject, type Observable, type Operator } from './streams';

/** What a WebSocket can send. */
export type WebSocketMessage = string | ArrayBuffer | Blob | ArrayBufferView;

export interface WebSocketSubjectConfig<T> {
  url: string;
  protocol?: string | string[];
  /** @deprecated It has no effect. Use `deserializer`. */
  resultSelector?: (event: MessageEvent) => T;
  /** Turns a value into a message. The default is `JSON.stringify`. */
  serializer?: (value: T) => WebSocketMessage;
  /** Turns a message into a value. The default is `JSON.parse` of its data. */
  deserializer?: (event: MessageEvent) => T;
  openObserver?: NextObserver<Event>;
  closeObserver?: NextObserver<CloseEvent>;
  /** Told when `complete` or `error` is about to close the socket. */
  closingObserver?: NextObserver<void>;
  /** The class of socket, for a host that has no global `WebSocket`. */
  WebSocketCtor?: { new (url: string, protocols?: string | string[]): WebSocket };
  binaryType?: 'blob' | 'arraybuffer';
}

/** The first subscriber opens the socket, and the last to leave closes it. `next` sends. */
export class WebSocketSubject<T> extends AnonymousSubject<T> {
  constructor(given: string | WebSocketSubjectConfig<T> | Observable<T>, destination?: Observer<T>);
  /** @deprecated Write a function that returns a `new Observable`. */
  lift<R>(operator: Operator<T, R>): WebSocketSubject<R>;
  /** Makes a stream of one topic, which tells the server when a subscriber comes and goes. */
  multiplex(
    subscribeMessage: () => any,
    unsubscribeMessage: () => any,
    belongs: (value: T) => boolean,
  ): Observable<T>;
}

/** Makes a subject over a WebSocket. */
export function webSocket<T>(urlOrConfig: string | WebSocketSubjectConfig<T>): WebSocketSubject<T>;
