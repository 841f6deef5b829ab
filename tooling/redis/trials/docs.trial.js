// `npm test` only compiles and loads the manual's samples. This calls them.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { firstValueFrom, from, fromRedisStream, Subject } from 'millrace';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { findSamples } from '../../tests/src/docs/samples.js';
import { kinds } from '../harness/clients.js';
import { numbers, startCluster, startSite } from '../harness/site.js';

const folder = path.resolve(import.meta.dirname, '../.generated');
mkdirSync(folder, { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

const samples = {};
for (const sample of findSamples().filter(({ title }) => title.startsWith('docs/redis.md'))) {
  const file = path.join(folder, path.basename(sample.path));
  writeFileSync(file, sample.code);
  samples[path.parse(file).name] = await import(file);
}

const orders = numbers(3000).map((n) => ({ id: String(n), customer: String(n % 50), total: '5' }));

/** Runs a sample's two sides, and gives the orders as they were billed. */
async function billedBy({ submit, serve }, client) {
  const billed = [];
  const subscription = serve(client, async (order) => void billed.push(order));
  onTestFinished(() => subscription.unsubscribe());
  await submit(client, from(orders));
  await expect.poll(() => billed.length).toBe(orders.length);
  subscription.unsubscribe();
  return billed;
}

it('every sample is tried here', () => {
  expect(Object.keys(samples)).toEqual(['billing', 'revenue', 'until', 'shards']);
});

it('revenue is added once for an entry that is delivered twice', async () => {
  const { client, write } = await startSite('ioredis');
  await write(orders.slice(0, 1));
  const delivery = await firstValueFrom(fromRedisStream(client, { key: 'jobs', group: 'revenue' }));
  for (let i = 0; i < 2; i++) await samples.revenue.addRevenue(client, delivery);
  expect(await client.get('{revenue}')).toBe('5');
});

describe.each(kinds)('with %s', (kind) => {
  it('every order is billed', async () => {
    const { client } = await startSite(kind);
    expect(await billedBy(samples.billing, client)).toEqual(orders);
  });

  it('a stop waits for the running handlers and their acknowledgements', async () => {
    const { client, admin, write } = await startSite(kind);
    await write(orders, { key: 'orders' });
    const stop = new Subject();
    const running = new Map();
    const done = samples.until.serveUntil(client, stop, (id) => new Promise((end) => running.set(id, end)));
    await expect.poll(() => running.size).toBe(16);
    stop.next();
    const pending = () => admin.xpending('orders', 'billing', '-', '+', 200);
    const held = async () => (await pending()).filter(([, owner]) => owner !== 'millrace:returned');
    await expect.poll(held).toHaveLength(16);
    for (const end of running.values()) end();
    await done;
    expect([running.size, await held()]).toEqual([16, []]);
  });

  it("shards spread over a Cluster, and keep each customer's order", async () => {
    const { client, nodes } = await startCluster(kind);
    const byCustomer = (list) => list.toSorted((a, b) => a.customer - b.customer);
    expect(byCustomer(await billedBy(samples.shards, client))).toEqual(byCustomer(orders));
    expect(await Promise.all(nodes.map((node) => node.dbsize()))).not.toContain(0);
  });
});
