import type { IoRedisLike } from './clients';
import type { Driver } from './driver';

export interface IoRedis extends IoRedisLike {
  readonly isCluster: boolean;
  readonly options: { keyPrefix?: string; db?: number; redisOptions?: object };
  /** Has the database that was selected last, which `duplicate` does not copy. */
  readonly condition?: { select: number } | null;
  call(command: string, args: string[]): Promise<unknown>;
  duplicate(...overrides: object[]): IoRedis;
  connect(): Promise<void>;
  disconnect(): void;
  on(event: string, listener: (error: unknown) => void): unknown;
}

const SHARED = { lazyConnect: true, keyPrefix: '', enableAutoPipelining: false };

const SERVER = {
  ...SHARED,
  retryStrategy: null,
  reconnectOnError: null,
  // These would take a blocking read for a fault.
  commandTimeout: undefined,
  socketTimeout: undefined,
  blockingTimeout: undefined,
};

const CLUSTER = {
  ...SHARED,
  clusterRetryStrategy: null,
  clusterNodeRetryStrategy: null,
  // With any other value, a command that was under way when its node went is sent again.
  retryDelayOnFailover: 0,
  retryDelayOnClusterDown: 0,
  // When this check fails, as it does while a node restarts, `connect` never settles.
  enableReadyCheck: false,
};

export function ioRedisDriver(client: IoRedis): Driver {
  const { options } = client;
  const db = client.condition?.select ?? options.db;
  return {
    keyPrefix: String(options.keyPrefix ?? ''),
    create(onError) {
      const own = client.isCluster
        ? client.duplicate([], { ...CLUSTER, redisOptions: { ...options.redisOptions, ...SERVER } })
        : client.duplicate({ ...SERVER, db });
      own.on('error', onError);
      own.on('node error', onError);
      return {
        connect: () => own.connect(),
        send: ({ args }) => own.call(args[0], args.slice(1)),
        close() {
          // On a connection that has ended, this would leave a timer that keeps the process alive.
          if (own.status !== 'end') own.disconnect();
        },
      };
    },
  };
}
