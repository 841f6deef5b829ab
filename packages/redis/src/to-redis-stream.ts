import type { Observable } from '@millrace/core';
import { argumentError, attachInput, readCount } from '@millrace/core/kit';
import { checkName, checkOptions } from './arguments';
import type { RedisClientLike } from './connection/clients';
import { driverOf } from './connection/driver-of';
import { Link } from './connection/link';
import { Writer } from './producer/writer';

/** The options of {@link toRedisStream}. */
export interface ToRedisStreamOptions {
  /** The stream's key. */
  key: string;
  /** Pauses the source while the slowest group has this many entries still to read. By default there is no limit. */
  maxLag?: number | undefined;
  /** Whether to delete old entries that every group has acknowledged. The default is false. */
  trim?: boolean | undefined;
  /** Stops the source when it aborts. The promise rejects with its reason. */
  signal?: AbortSignal | undefined;
}

const NAME = 'toRedisStream';

/**
 * Appends each value, an object of strings, to a Redis stream, in order. It is the last step of a `pipe`, and
 * gives a promise that resolves when Redis has them all. It waits out a lost connection, unless a write was
 * under way: then it cannot tell whether that arrived, and rejects with an error whose `written` is the number
 * of values that are known to have.
 *
 * @example
 * ```ts
 * function enqueue(client: RedisClientLike, ids: AsyncIterable<string>): Promise<void> {
 *   return from(ids).pipe(
 *     map((id) => ({ id })),
 *     toRedisStream(client, { key: 'orders', maxLag: 10_000 }),
 *   );
 * }
 * ```
 */
export function toRedisStream<T extends { [Name in keyof T]: string } & object>(
  client: RedisClientLike,
  options: ToRedisStreamOptions,
): (source: Observable<T>) => Promise<void> {
  const driver = driverOf(NAME, client);
  checkOptions(NAME, options);
  const { key, maxLag = Infinity, trim = false, signal } = options;
  checkName(NAME, 'key', key);
  if (typeof trim !== 'boolean') throw argumentError(NAME, 'trim', 'a boolean', trim);
  if (signal != null && typeof signal.addEventListener !== 'function') {
    throw argumentError(NAME, 'signal', 'an AbortSignal', signal);
  }
  const settings = { key: driver.keyPrefix + key, maxLag: readCount(NAME, 'maxLag', maxLag, 1), trim };

  return async (source) => {
    signal?.throwIfAborted();
    const writer = new Writer(new Link(NAME, driver), settings);
    const cancel = (): void => writer.cancel();
    signal?.addEventListener('abort', cancel);
    try {
      attachInput(source, writer, NAME);
      await writer.run();
    } finally {
      signal?.removeEventListener('abort', cancel);
      signal?.throwIfAborted();
    }
  };
}
