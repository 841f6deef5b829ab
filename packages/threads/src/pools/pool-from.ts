import { argumentError, noop } from '@millrace/core';
import { coreCount } from '../hosts/host';
import { node, nodeProgramUrl } from '../hosts/node';
import type { Port, PortListener } from '../hosts/port';
import { Pool } from './pool';
import type { ThreadPool } from './thread-pool';

/** What {@link poolFrom} needs of a Piscina or Tinypool instance. */
export interface ThreadExecutor {
  /** Calls an export of `filename` on a worker thread. It is also given `transferList` and `signal`. */
  run(input: unknown, options: { filename: string; name: string }): Promise<unknown>;
  /** The executor's settings. */
  readonly options?: { readonly maxThreads?: number | undefined };
}

/**
 * Makes a pool that borrows the threads of a Piscina or Tinypool instance, and gives each back as soon as it is
 * idle. The executor stays yours: `shutdown()` stops this pool's work, and does not destroy the executor.
 *
 * @example
 * ```ts
 * const { Piscina } = await import('piscina');
 * const pool = poolFrom(new Piscina({ maxThreads: 2 }));
 * of('/a/b').pipe(parallelMap(task<string, string>('node:path', 'basename'), { pool })); // b
 * ```
 */
export function poolFrom(executor: ThreadExecutor): ThreadPool {
  if (typeof (executor as Partial<ThreadExecutor> | null)?.run !== 'function') {
    throw argumentError('poolFrom', 'executor', 'a Piscina or Tinypool instance', executor);
  }
  const filename = nodeProgramUrl(
    `export default (port) => new Promise((resolve) => { port.once('close', () => resolve()); serveOn(port); });`,
  );
  const size = executor.options?.maxThreads ?? coreCount();
  return new Pool((listener) => borrowThread(executor, filename, listener), size, 0);
}

/** To the executor this is one task, which serves a port until that closes. So all pools have one protocol. */
function borrowThread(executor: ThreadExecutor, filename: string, listener: PortListener): Port {
  const { MessageChannel } = node()!.getBuiltinModule('node:worker_threads');
  const { port1: ours, port2: theirs } = new MessageChannel();
  const abort = new AbortController();
  const options = { filename, name: 'default', transferList: [theirs], signal: abort.signal };
  const returned = executor.run(theirs, options).then(noop, (error) => listener.die(String(error), error));
  ours.on('message', listener.receive.bind(listener));
  ours.on('messageerror', (error) => listener.die('it sent a message that cannot be read', error));
  ours.on('close', () => listener.die('its executor stopped it'));
  return {
    post: (request, transfer) => ours.postMessage(request, transfer as ArrayBuffer[] | undefined),
    keepAlive: (alive) => (alive ? ours.ref() : ours.unref()),
    close(busy) {
      if (busy) abort.abort();
      ours.close();
      return returned;
    },
  };
}
