import { noop, type Observable } from '@millrace/core';
import { argumentError, cleanUp, producer, readCount, readNumber } from '@millrace/core/kit';
import { checkName, checkOptions } from './arguments';
import type { RedisClientLike } from './connection/clients';
import { driverOf } from './connection/driver-of';
import { Consumer } from './consumer/consumer';
import type { RedisDelivery } from './consumer/delivery';
import { Membership, type Settings } from './consumer/membership';

/** The options of {@link fromRedisStream}. */
export interface FromRedisStreamOptions {
  /** The stream's key. It is made if it does not exist. */
  key: string;
  /** The consumer group. Its consumers share the entries out, and each group gets all of them. */
  group: string;
  /** A name that no other running consumer of the group has. By default each subscription gets a random one. */
  consumer?: string | undefined;
  /** The ID after which a new group starts: `'0'`, the default, for the beginning, or `'$'` for the end. */
  start?: string | undefined;
  /** The most entries that are held and not yet settled. The default is 128. */
  maxInFlight?: number | undefined;
  /** The milliseconds after which a silent consumer's entries are taken over. The default is 30,000. */
  claimAfter?: number | undefined;
  /** How often an entry is delivered before it becomes a dead letter. The default is 5. */
  maxDeliveries?: number | undefined;
  /** The stream that takes the dead letters. For the key `orders`, the default is `{orders}:dead`. */
  deadLetterKey?: string | undefined;
}

const NAME = 'fromRedisStream';

/**
 * Reads a Redis stream as one consumer of a group, at the pace of its subscriber. Each entry is delivered at
 * least once, and must be settled with `ack` or `nack`, as {@link ackAfter} does. It never completes, and
 * waits out a lost connection. Unsubscribing hands back what is not settled.
 *
 * @example
 * ```ts
 * async function printOrders(client: RedisClientLike) {
 *   for await (const { fields, ack } of fromRedisStream(client, { key: 'orders', group: 'printers' })) {
 *     console.log(fields);
 *     await ack();
 *   }
 * }
 * ```
 */
export function fromRedisStream(
  client: RedisClientLike,
  options: FromRedisStreamOptions,
): Observable<RedisDelivery> {
  const driver = driverOf(NAME, client);
  const settings = readSettings(options, driver.keyPrefix);
  const { consumer: name } = options;
  if (name !== undefined) checkName(NAME, 'consumer', name);
  return producer((sink) => {
    const member = new Membership(driver, { ...settings, consumer: name ?? crypto.randomUUID() });
    const consumer = new Consumer(sink, member);
    const { flow } = sink;
    const left = consumer.run();
    flow.add(() => {
      consumer.stop();
      // If nobody waits, a lost acknowledgement is only one more delivery, and no reason to crash.
      cleanUp(flow, () => left, noop);
    });
  });
}

function readSettings(options: FromRedisStreamOptions, prefix: string): Omit<Settings, 'consumer'> {
  checkOptions(NAME, options);
  const { key, group, start = '0', maxInFlight = 128, claimAfter = 30_000, maxDeliveries = 5 } = options;
  checkName(NAME, 'key', key);
  checkName(NAME, 'group', group);
  if (!/^(\$|\d+(-\d+)?)$/.test(start)) throw argumentError(NAME, 'start', `an entry's ID or "$"`, start);
  const { deadLetterKey = deadLetterKeyOf(key, prefix) } = options;
  checkName(NAME, 'deadLetterKey', deadLetterKey);
  if (deadLetterKey === key) throw argumentError(NAME, 'deadLetterKey', 'another key than key', key);
  return {
    key: prefix + key,
    deadLetterKey: prefix + deadLetterKey,
    group,
    start: String(start),
    maxInFlight: readCount(NAME, 'maxInFlight', maxInFlight, 1),
    claimAfter: readNumber(NAME, 'claimAfter', claimAfter, 1),
    maxDeliveries: readCount(NAME, 'maxDeliveries', maxDeliveries, 1),
  };
}

/** A Cluster places a key by the text in its first braces, or by all of it if there is none. */
function deadLetterKeyOf(key: string, prefix: string): string {
  return /^[^{]*\{[^}]+\}/.test(prefix + key) ? `${key}:dead` : `{${prefix}${key}}:dead`;
}
