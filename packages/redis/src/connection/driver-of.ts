import { argumentError } from '@millrace/core/kit';
import type { RedisClientLike } from './clients';
import type { Driver } from './driver';
import { type IoRedis, ioRedisDriver } from './ioredis';
import { type NodeRedis, nodeRedisDriver } from './node-redis';

export function driverOf(caller: string, client: RedisClientLike): Driver {
  const members = Object(client) as Record<string, unknown>;
  if (members.getSentinelNode) {
    throw new TypeError(`${caller}: a client from createSentinel is not supported`);
  }
  if (members.duplicate && members.call) return ioRedisDriver(client as IoRedis);
  if (members.duplicate && members.sendCommand) return nodeRedisDriver(client as NodeRedis);
  throw argumentError(caller, 'client', 'a client or a cluster of ioredis or redis', client);
}
