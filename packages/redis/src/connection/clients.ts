/** A `Redis` or a `Cluster` of the `ioredis` package. */
export interface IoRedisLike {
  readonly status: string;
  call(command: string, args: string[]): unknown;
  duplicate(): unknown;
}

/** What `createClient` or `createCluster` of the `redis` package gives. */
export interface NodeRedisLike {
  readonly isOpen: boolean;
  sendCommand(...args: never[]): unknown;
  duplicate(): unknown;
}

/** A client of either package. Millrace copies its settings to connections of its own. */
export type RedisClientLike = IoRedisLike | NodeRedisLike;
