import {
  ackAfter,
  firstValueFrom,
  fromRedisStream,
  lastValueFrom,
  of,
  take,
  toArray,
  toRedisStream,
} from 'millrace';
import { Redis } from 'ioredis';
import { createClient, RESP_TYPES } from 'redis';
import { describe, expect, it, onTestFinished } from 'vitest';
import { clients, kinds } from '../harness/clients.js';
import { connect, freePorts, jobs, numbers, startCluster, startSite } from '../harness/site.js';

/** Takes three entries through a blocking read, a retry and the dead letters. Returns those that succeeded. */
async function roundTrip(client, key = jobs.key) {
  const handle = ({ fields, deliveries }) => {
    if (fields.n === '2' || (fields.n === '1' && deliveries === 1)) throw new Error('planned');
    return [fields, deliveries];
  };
  const results = lastValueFrom(
    fromRedisStream(client, { ...jobs, key, maxDeliveries: 2 }).pipe(
      take(5),
      ackAfter(handle, { onError() {} }),
      toArray(),
    ),
  );
  const entries = numbers(3).map((n) => ({ n: String(n) }));
  await of(...entries).pipe(toRedisStream(client, { key, maxLag: 2 }));
  expect(await results).toEqual([
    [entries[0], 1],
    [entries[1], 2],
  ]);
}

const typeMapping = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.MAP]: Map };

it.each([
  ['ioredis', { protocol: 2 }],
  ['ioredis', { protocol: 3 }],
  ['ioredis', { protocol: 3, replyMapping: 'resp3' }],
  ['ioredis', { stringNumbers: true, enableAutoPipelining: true, enableOfflineQueue: false }],
  ['redis', { RESP: 2 }],
  ['redis', { RESP: 3 }],
  ['redis', { RESP: 3, commandOptions: { typeMapping }, disableOfflineQueue: true, clientSideCache: {} }],
])('works with %s and %j', async (kind, options) => {
  const { client, entries } = await startSite(kind, { options });
  await roundTrip(client);
  expect(await entries('{jobs}:dead')).toMatchObject([{ n: '2' }]);
});

describe.each(kinds)('with %s', (kind) => {
  const bothSides = (client, options) => [
    () => firstValueFrom(fromRedisStream(client, { ...jobs, ...options })),
    () => of({ n: '0' }).pipe(toRedisStream(client, jobs)),
  ];

  it("keys have the client's prefix, once", async () => {
    const { client, admin } = await startSite(kind, { options: { keyPrefix: 'app:' } });
    await roundTrip(client);
    expect((await admin.keys('*')).sort()).toEqual(['app:jobs', 'app:{app:jobs}:dead']);
  });

  it("dead letters stay in their stream's Cluster slot, whatever its prefix and tag", async () => {
    const { client, address, nodes } = await startCluster(kind);
    const prefixed = await connect(kind, address, { keyPrefix: 'app:' });
    await Promise.all(
      ['a', 'b', 'c', 'x{tag}'].flatMap((key) => [client, prefixed].map((c) => roundTrip(c, key))),
    );
    const keys = await Promise.all(nodes.map((node) => node.keys('*dead')));
    expect(keys.map(({ length }) => length)).not.toContain(0);
    expect(keys.flat()).toEqual(expect.arrayContaining(['{a}:dead', 'x{tag}:dead', 'app:{app:a}:dead']));
    const [read] = bothSides(client, { deadLetterKey: 'elsewhere' });
    await expect(read()).rejects.toThrow(
      'fromRedisStream: key and deadLetterKey are in different Cluster slots',
    );
  });

  it('the database is the one that the client has selected', async () => {
    const { client, admin } = await startSite(kind);
    await client.select(3);
    await roundTrip(client);
    expect((await admin.info('keyspace')).match(/db\d+/g)).toEqual(['db3']);
  });

  it('a URL gives the address, the login and the database', async () => {
    const [port] = await freePorts(1);
    const { admin } = await startSite(kind, { settings: { port } });
    await admin.config('SET', 'requirepass', 'secret');
    const url = `redis://:secret@127.0.0.1:${port}/2`;
    const client = kind === 'ioredis' ? new Redis(url) : await createClient({ url }).connect();
    onTestFinished(() => clients[kind].close(client));
    await roundTrip(client);
    expect((await admin.info('keyspace')).match(/db\d+/g)).toEqual(['db2']);
  });

  it('a key of another type is an error that names it', async () => {
    const { client, admin } = await startSite(kind);
    await admin.hset('graves', 'a', 'b');
    await expect(bothSides(client, { deadLetterKey: 'graves' })[0]()).rejects.toThrow(
      'fromRedisStream: the key "graves" holds a hash, not a stream',
    );
    await admin.set(jobs.key, 'text');
    for (const side of bothSides(client)) {
      await expect(side()).rejects.toThrow(
        /^\w+RedisStream: the key "jobs" holds a string, not a stream \(WRONGTYPE\)$/,
      );
    }
  });

  it.each([
    ['a wrong password', { username: 'app', password: 'old' }, ['app', 'resetpass', '>new']],
    ['no password', {}, ['default', 'resetpass', '>new']],
  ])('%s is an error, and is not waited out', async (_, login, change) => {
    const { admin, address } = await startSite(kind);
    await admin.acl('SETUSER', 'app', 'on', '>old', '~*', '+@all');
    const client = await connect(kind, address, login);
    await admin.acl('SETUSER', ...change);
    for (const side of bothSides(client)) await expect(side()).rejects.toThrow('Redis refused the login');
  });

  it('a refused login on a Cluster is an error too', async () => {
    const { client, nodes } = await startCluster(kind);
    for (const node of nodes) await node.acl('SETUSER', 'default', 'resetpass', '>new');
    for (const side of bothSides(client)) await expect(side()).rejects.toThrow('Redis refused the login');
  });

  it('a missing permission is an error', async () => {
    const { client, admin } = await startSite(kind);
    await admin.acl('SETUSER', 'default', '-eval');
    for (const side of bothSides(client)) await expect(side()).rejects.toThrow(/NOPERM.*'eval'/);
  });

  it("closing the user's client does not stop the work", async () => {
    const { address } = await startSite(kind);
    const client = await connect(kind, address);
    const trip = roundTrip(client);
    clients[kind].close(client);
    await trip;
  });
});
