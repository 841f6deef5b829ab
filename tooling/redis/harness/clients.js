// An address is `{ path }` for a server, or `{ ports }` for a Cluster on loopback. Clients are loaded on demand,
// since each costs a consumer process a good part of a second.
const host = '127.0.0.1';
const ignore = () => {};

export const clients = {
  ioredis: {
    async connect({ path, ports }, options) {
      const { Cluster, Redis } = await import('ioredis');
      const all = { lazyConnect: true, ...options };
      const client = ports
        ? new Cluster(
            ports.map((port) => ({ host, port })),
            all,
          )
        : new Redis({ path, ...all });
      await client.on('error', ignore).connect();
      return client;
    },
    close: (client) => client.disconnect(),
  },
  redis: {
    async connect({ path, ports }, options) {
      const { createClient, createCluster } = await import('redis');
      const client = ports
        ? createCluster({ rootNodes: ports.map((port) => ({ socket: { host, port } })), ...options })
        : createClient({ socket: { path }, ...options });
      await client.on('error', ignore).connect();
      return client;
    },
    close: (client) => client.destroy(),
  },
};

export const kinds = Object.keys(clients);
