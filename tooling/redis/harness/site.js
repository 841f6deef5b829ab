import { once } from 'node:events';
import { createServer } from 'node:net';
import { from, map, range, toRedisStream } from 'millrace';
import { expect, onTestFinished } from 'vitest';
import { clients } from './clients.js';
import { Server } from './server.js';

/** The size of the large trials. `ENTRIES=5000` makes them quick. */
export const ENTRIES = Number(process.env.ENTRIES ?? 100_000);
/** The stream and the group of most trials. */
export const jobs = { key: 'jobs', group: 'workers' };
/** Those of a site's `client` and `admin`. */
export const SITE_CONNECTIONS = 2;

export const numbers = (count) => Array.from({ length: count }, (_, n) => n);

/** A server for one test, with a client of the given kind, and an `admin` of its own to look on with. */
export async function startSite(kind, { settings, options } = {}) {
  const server = await startServer(settings);
  return { server, ...(await siteAt(kind, { path: server.path }, server.folder, options)) };
}

/** The same on a Cluster of three primaries. */
export async function startCluster(kind, options) {
  const free = await freePorts(6);
  const [ports, buses] = [free.slice(0, 3), free.slice(3)];
  const servers = [];
  const nodes = [];
  for (const [i, port] of ports.entries()) {
    const cluster = { 'cluster-enabled': 'yes', 'cluster-port': buses[i], appendonly: 'yes' };
    servers.push(await startServer({ port, appendfsync: 'always', ...cluster }));
    const node = await connect('ioredis', { path: servers[i].path });
    await node.cluster('ADDSLOTSRANGE', i * 5462, Math.min(i * 5462 + 5461, 16_383));
    await node.cluster('SET-CONFIG-EPOCH', i + 1);
    for (let j = 0; j < i; j++) await node.cluster('MEET', '127.0.0.1', ports[j], buses[j]);
    nodes.push(node);
  }
  for (const node of nodes) await expect.poll(() => node.cluster('INFO')).toContain('cluster_state:ok');
  return { servers, nodes, ...(await siteAt(kind, { ports }, servers[0].folder, options)) };
}

export async function connect(kind, address, options) {
  const client = await clients[kind].connect(address, options);
  onTestFinished(() => clients[kind].close(client));
  return client;
}

/** A reply that lists names and values in turn, as an object. */
export const record = (list) =>
  Object.fromEntries(list.flatMap((name, i) => (i % 2 ? [] : [[name, list[i + 1]]])));

function startServer(settings) {
  const server = new Server(settings);
  onTestFinished(() => server.remove());
  return server.start();
}

async function siteAt(kind, address, folder, options) {
  const client = await connect(kind, address, options);
  const admin = await connect('ioredis', address, { maxRetriesPerRequest: null });
  const group = async (key = jobs.key) =>
    (await admin.exists(key)) ? (await admin.xinfo('GROUPS', key)).map(record)[0] : undefined;
  return {
    kind,
    address,
    folder,
    client,
    admin,
    group,
    /** Writes the entries `{ n: '0' }`, `{ n: '1' }` and so on. */
    fill: (count, key = jobs.key) =>
      range(0, count).pipe(
        map((n) => ({ n: String(n) })),
        toRedisStream(client, { key }),
      ),
    write: (values, more) => from(values).pipe(toRedisStream(client, { key: jobs.key, ...more })),
    entries: async (key = jobs.key) => (await admin.xrange(key, '-', '+')).map(([, list]) => record(list)),
    /** The lines of `CLIENT LIST`. */
    connections: async () => (await admin.client('LIST')).trim().split('\n'),
    /** Waits until the group has read everything, and has nothing pending. */
    async drained(key = jobs.key) {
      const last = record(await admin.xinfo('STREAM', key))['last-generated-id'];
      await expect.poll(() => group(key)).toMatchObject({ pending: 0, 'last-delivered-id': last });
    },
  };
}

export async function freePorts(count) {
  const listeners = numbers(count).map(() => createServer().listen(0, '127.0.0.1'));
  await Promise.all(listeners.map((listener) => once(listener, 'listening')));
  const ports = listeners.map((listener) => listener.address().port);
  await Promise.all(listeners.map((listener) => once(listener.close(), 'close')));
  return ports;
}
