import type { NextObserver } from '@millrace/core';

/** What a WebSocket can send. */
export type WebSocketMessage = string | ArrayBuffer | Blob | ArrayBufferView;

/** The DOM's `MessageEvent`, or its like in a project without the DOM's types. */
export type WebSocketMessageEvent = typeof globalThis extends { MessageEvent: { prototype: infer E } }
  ? E
  : Event & { readonly data: unknown };

/** The DOM's `CloseEvent`, or its like in a project without the DOM's types. */
export type WebSocketCloseEvent = typeof globalThis extends { CloseEvent: { prototype: infer E } }
  ? E
  : Event & { readonly code: number; readonly reason: string; readonly wasClean: boolean };

/** The platform's `WebSocket` or that of the `ws` package, as far as `webSocket` needs one. */
export interface WebSocketLike {
  readonly readyState: number;
  binaryType: string;
  onopen: ((event: never) => void) | null;
  onmessage: ((event: never) => void) | null;
  onerror: ((event: never) => void) | null;
  onclose: ((event: never) => void) | null;
  send(data: never): void;
  close(code?: number, reason?: string): void;
}

/** The settings of `webSocket`. */
export interface WebSocketSubjectConfig<T> {
  /** The address of the server. */
  url: string;
  /** The subprotocols to offer. */
  protocol?: string | string[] | undefined;
  /** Turns a value into a message. The default is `JSON.stringify`. */
  serializer?: ((value: T) => WebSocketMessage) | undefined;
  /** Turns a message into a value. The default is `JSON.parse` of its data. */
  deserializer?: ((event: WebSocketMessageEvent) => T) | undefined;
  /** Told when a socket has opened, before waiting values are sent. */
  openObserver?: NextObserver<Event> | undefined;
  /** Told when `complete` or `error` is about to close the socket. */
  closingObserver?: NextObserver<void> | undefined;
  /** Told when a socket has closed, for any reason. */
  closeObserver?: NextObserver<WebSocketCloseEvent> | undefined;
  /** The class of socket, for a host that has no global `WebSocket`. */
  WebSocketCtor?: (new (url: string, protocols?: string | string[]) => WebSocketLike) | undefined;
  /** The form in which binary messages arrive. */
  binaryType?: 'blob' | 'arraybuffer' | undefined;
}
