import { BackpressureError, config, Subject } from '@millrace/core';
import { bindContext, Queue, type Sink } from '@millrace/core/kit';
import type {
  WebSocketCloseEvent,
  WebSocketLike,
  WebSocketMessageEvent,
  WebSocketSubjectConfig,
} from './web-socket-types';

const OPEN = 1;

/** A config whose class of socket has been found. */
export type Settings<T> = WebSocketSubjectConfig<T> & {
  WebSocketCtor: NonNullable<WebSocketSubjectConfig<T>['WebSocketCtor']>;
};

/** The life of one socket. It has its own subscribers, so that its late events cannot reach the next one's. */
export class Connection<T> {
  /** Whether it is closing or closed. New values and subscribers then need another connection. */
  retired = false;
  readonly messages = new Subject<T>();
  private socket: WebSocketLike | undefined = undefined;
  /** What to do once the socket has opened. It is gone after that. */
  private outbox: Queue<() => void> | undefined = new Queue();

  /** @param inOwnerContext - runs the config's callbacks, which belong to no one subscriber */
  constructor(
    private readonly settings: Settings<T>,
    private readonly inOwnerContext: (work: () => void) => void,
  ) {}

  /** The first subscriber opens the socket, and the last to leave closes it. */
  attach(sink: Sink<T>): void {
    // Events come in the async context of the subscriber who opened the socket.
    this.messages.attach({
      flow: sink.flow,
      next: bindContext((value) => sink.next(value)),
      error: bindContext((error) => sink.error(error)),
      complete: bindContext(() => sink.complete()),
    });
    if (!this.socket) this.connect();
    sink.flow.add(() => {
      if (!this.messages.observed) this.drop();
    });
  }

  send(value: T): void {
    this.whenOpen((socket) => {
      const { serializer = JSON.stringify } = this.settings;
      if (socket.readyState === OPEN) socket.send(serializer(value) as never);
    });
  }

  /** Closes the socket after what was sent before. Subscribers hear of it when it has closed. */
  close(closeSocket: (socket: WebSocketLike) => void): void {
    this.whenOpen((socket) => {
      this.retired = true;
      this.settings.closingObserver?.next();
      closeSocket(socket);
    });
  }

  /** Closes the socket now, and forgets what waits to be sent. */
  drop(): void {
    if (this.retired) return;
    this.retired = true;
    this.closeSocket();
  }

  private connect(): void {
    const { WebSocketCtor, url, protocol, binaryType } = this.settings;
    this.guard(() => {
      const socket = (this.socket = protocol ? new WebSocketCtor(url, protocol) : new WebSocketCtor(url));
      if (binaryType) socket.binaryType = binaryType;
      socket.onopen = (event: Event) => this.inOwnerContext(() => this.opened(event));
      socket.onmessage = (event: WebSocketMessageEvent) => this.inOwnerContext(() => this.received(event));
      // A socket closes by itself after an error.
      socket.onerror = (event: Event) => this.report(event);
      socket.onclose = (event: WebSocketCloseEvent) => this.inOwnerContext(() => this.closed(event));
    });
  }

  private opened(event: Event): void {
    if (this.retired) return this.closeSocket();
    this.guard(() => this.settings.openObserver?.next(event));
    while (this.outbox?.size) this.outbox.shift()();
    this.outbox = undefined;
  }

  private received(event: WebSocketMessageEvent): void {
    const { deserializer } = this.settings;
    this.guard(() =>
      this.messages.next(deserializer ? deserializer(event) : (JSON.parse(event.data as string) as T)),
    );
  }

  private closed(event: WebSocketCloseEvent): void {
    this.retired = true;
    try {
      this.settings.closeObserver?.next(event);
    } finally {
      if (event.wasClean) this.messages.complete();
      else this.messages.error(event);
    }
  }

  private whenOpen(action: (socket: WebSocketLike) => void): void {
    const run = (): void => {
      // In RxJS, a topic that fails still takes its leave before the socket closes.
      if (!this.retired || (import.meta.dropIn && this.socket?.readyState === OPEN))
        this.guard(() => action(this.socket!));
    };
    if (!this.outbox) return run();
    if (this.outbox.size < config.queueLimit) return this.outbox.push(bindContext(run));
    const error = new BackpressureError(
      `webSocket: ${this.outbox.size} values are waiting for the socket to open. Send them from openObserver, or raise config.queueLimit.`,
    );
    // With no subscriber to fail, only the sender can be told.
    if (!this.messages.observed) throw error;
    this.fail(error);
  }

  private guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
  }

  private fail(error: unknown): void {
    this.report(error);
    this.closeSocket();
  }

  // Retire first: a subscriber may retry from inside its error callback.
  private report(error: unknown): void {
    this.retired = true;
    // The subject would keep the error, and its stack may hold the subscriber whose leaving caused it.
    if (this.messages.observed) this.messages.error(error);
  }

  private closeSocket(): void {
    if (this.socket && this.socket.readyState <= OPEN) this.socket.close();
  }
}
