import type { NodeRedisLike } from './clients';
import type { Connection, Driver } from './driver';

interface Options {
  readonly keyPrefix?: string;
  readonly database?: number;
  readonly socket?: object;
  readonly defaults?: Options;
}

export interface NodeRedis extends NodeRedisLike {
  readonly isReady: boolean;
  readonly options?: Options;
  /** A cluster has its options only here. */
  readonly _options?: Options;
  sendCommand(args: string[], options?: object): Promise<unknown>;
  sendCommand(key: string, isReadonly: boolean, args: string[]): Promise<unknown>;
  duplicate(overrides?: object): NodeRedis;
  connect(): Promise<unknown>;
  destroy(): void;
  on(event: string, listener: (error: unknown) => void): unknown;
}

/** Replies come as strings, whatever types the user has asked for, and the user's cache is left alone. */
const SHARED = { commandOptions: { timeout: undefined }, clientSideCache: undefined };

export function nodeRedisDriver(client: NodeRedis): Driver {
  const isCluster = 'masters' in client;
  const options = (isCluster ? client._options : client.options) ?? {};
  let database: Promise<string | undefined> | undefined;

  const toServer = (own: NodeRedis): Omit<Connection, 'close'> => ({
    async connect() {
      const [selected] = await Promise.all([(database ??= selectedDatabase(client)), own.connect()]);
      if (selected) await own.sendCommand(['select', selected]);
    },
    send: ({ args }) => own.sendCommand(args),
  });
  const toCluster = (own: NodeRedis): Omit<Connection, 'close'> => ({
    connect: () => own.connect(),
    send: ({ key, args }) => own.sendCommand(key, false, args),
  });

  return {
    keyPrefix: String(options.keyPrefix ?? ''),
    create(onError) {
      const own = client.duplicate(
        isCluster
          ? { ...SHARED, minimizeConnections: true, defaults: withoutReconnection(options.defaults) }
          : { ...withoutReconnection(options), ...SHARED },
      );
      own.on('error', onError);
      return { ...(isCluster ? toCluster : toServer)(own), close: () => own.destroy() };
    },
  };
}

function withoutReconnection(options: Options | undefined): Options {
  return { ...options, socket: { ...options?.socket, reconnectStrategy: false, socketTimeout: undefined } };
}

/** `duplicate` does not copy the effect of `select`, and the client keeps it private, so ask the server. */
async function selectedDatabase(client: NodeRedis): Promise<string | undefined> {
  if (!client.isReady) return undefined;
  const info = await client.sendCommand(['client', 'info'], { typeMapping: {} }).catch(() => '');
  const database = / db=(\d+)/.exec(String(info))?.[1];
  // A server that has one database only may refuse `SELECT`.
  return database === '0' && !client.options?.database ? undefined : database;
}
