import type { Reply, Request } from '../protocol';

/** A pool's end of one thread, whatever the host. */
export interface Port {
  /** Throws if the request cannot be cloned. */
  post(request: Request, transfer?: readonly object[]): void;
  /** Says whether the thread keeps the process alive. */
  keepAlive(alive: boolean): void;
  /** Lets the thread go. `busy` tells that it may be running something, and has to be stopped by force. */
  close(busy: boolean): Promise<unknown>;
}

export interface PortListener {
  receive(reply: Reply): void;
  /** The thread is on its way out, and must get no more jobs. */
  retire(): void;
  /** The thread is gone. This may be called more than once, and after `close`. */
  die(reason: string, cause?: unknown): void;
}

/** Starts a thread. */
export type Spawn = (listener: PortListener) => Port;
