import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { onTestFinished } from 'vitest';

export interface Loopback {
  server: Server;
  port: number;
  url: string;
  /** Resolves once every connection that has carried a request is closed. */
  allClosed(): Promise<unknown>;
}

/** Starts an HTTP server on a free loopback port, for the length of one test. */
export async function serve(handle?: RequestListener): Promise<Loopback> {
  const server = createServer(handle);
  const closings: Promise<void>[] = [];
  const watch = ({ socket }: { socket: Socket }): number => closings.push(closed(socket));
  server.prependListener('request', watch).on('upgrade', watch);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return { server, port, url: `http://127.0.0.1:${port}/`, allClosed: () => Promise.all(closings) };
}

/** Resolves when a Node stream has closed, whether or not it failed. */
export function closed(stream: {
  closed?: boolean;
  once(event: 'close', listener: () => void): unknown;
}): Promise<void> {
  return new Promise((resolve) => (stream.closed ? resolve() : stream.once('close', () => resolve())));
}

/** A promise, and the function that resolves it. */
export function deferred<T = void>(): { promise: Promise<T>; resolve: (value: T) => void } {
  let resolve!: (value: T) => void;
  return { promise: new Promise<T>((settle) => (resolve = settle)), resolve };
}
