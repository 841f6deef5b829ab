import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { kinds } from '../harness/clients.js';
import { audit, holderAmong, startConsumers } from '../harness/processes.js';
import { startRelay } from '../harness/relay.js';
import { ENTRIES, jobs, startCluster, startSite } from '../harness/site.js';

const MIDDLE = ENTRIES / 2;
const DEAD = '{jobs}:dead';
const ONCE_EACH = { missed: [], repeated: [] };
/** With these, an entry that went astray would stay pending, and a delivery too many would bury it. */
const NO_SECOND_CHANCE = { claimAfter: 3_600_000, maxDeliveries: 1 };

async function finish(site, consumers) {
  await site.drained();
  await Promise.all(consumers.map((consumer) => consumer.stop()));
}

describe.each(kinds)(`${ENTRIES} entries, with %s`, (kind) => {
  it('are handled once each, while consumers come and stop gracefully', async () => {
    const site = await startSite(kind);
    await site.fill(ENTRIES);
    const plan = { options: NO_SECOND_CHANCE, concurrency: 16, duration: 1 };
    const stopped = [];
    // Each is stopped with handlers running and more entries waiting, in one of the two ways.
    for (const order of ['stop', 'unsubscribe', 'stop', 'unsubscribe']) {
      const [consumer] = await startConsumers(site, [plan]);
      await expect.poll(() => consumer.handled().length).toBeGreaterThan(ENTRIES / 100);
      await consumer.stop(order);
      stopped.push(consumer);
    }
    expect(audit(stopped, ENTRIES).missed.length).toBeGreaterThan(0);
    const last = await startConsumers(site, [plan, { ...plan, duration: 0 }]);
    await finish(site, last);
    expect(audit([...stopped, ...last], ENTRIES)).toEqual(ONCE_EACH);
    expect(await site.admin.exists(DEAD)).toBe(0);
  });

  it('survive a consumer that is killed in mid-batch', async () => {
    const site = await startSite(kind);
    await site.fill(ENTRIES);
    const plan = { options: { claimAfter: 1000 }, holdAt: MIDDLE };
    const consumers = await startConsumers(site, [plan, plan]);
    const { holder } = await holderAmong(consumers);
    expect(await site.admin.xpending(jobs.key, jobs.group, '-', '+', 200, holder.name)).not.toEqual([]);
    await holder.kill();
    const survivor = consumers.find((consumer) => consumer !== holder);
    await finish(site, [survivor]);
    expect(audit(consumers, ENTRIES).missed).toEqual([]);
    expect(survivor.handled()).toContain(MIDDLE);
  });

  it('survive a restart of the server', async () => {
    const site = await startSite(kind, { settings: { appendonly: 'yes', appendfsync: 'always' } });
    await site.fill(ENTRIES);
    const plan = { options: NO_SECOND_CHANCE, holdAt: ENTRIES / 4 };
    const consumers = await startConsumers(site, [plan, plan]);
    const { holder } = await holderAmong(consumers);
    await site.server.kill();
    // This acknowledgement falls due while the server is away.
    holder.tell('release');
    await expect.poll(() => holder.handled()).toContain(ENTRIES / 4);
    expect(audit(consumers, ENTRIES).missed.length).toBeGreaterThan(0);
    await site.server.start();
    await finish(site, consumers);
    expect(audit(consumers, ENTRIES)).toEqual(ONCE_EACH);
  });

  it('survive connections that are cut during a blocking read', async () => {
    const site = await startSite(kind);
    const relay = await startRelay(site);
    const plan = { options: NO_SECOND_CHANCE };
    const consumers = await startConsumers({ ...site, address: relay.address }, [plan, plan]);
    const blocked = async () => (await site.connections()).filter((line) => line.includes(' flags=b'));

    // First while it waits, and then when Redis has answered it with an entry.
    await expect.poll(async () => (await blocked()).length).toBe(2);
    await site.admin.client('KILL', 'TYPE', 'normal');
    let isCut = false;
    void relay.loseReply(/BLOCK/, /\r\nn\r\n/).then(() => (isCut = true));
    let count = ENTRIES;
    while (!isCut) {
      await expect.poll(async () => (await blocked()).length).toBe(2);
      await site.write([{ n: String(count++) }]);
    }
    await site.fill(ENTRIES);
    await finish(site, consumers);
    expect(audit(consumers, count)).toEqual(ONCE_EACH);
  });

  it('survive connections that are cut during an acknowledgement', async () => {
    const site = await startSite(kind);
    await site.fill(ENTRIES);
    const relay = await startRelay(site);
    const cuts = (async () => {
      for (let i = 0; i < 10; i++) {
        await relay.loseRequest(/xack/);
        await relay.loseReply(/xack/);
      }
    })();
    const plan = { options: NO_SECOND_CHANCE };
    const consumers = await startConsumers({ ...site, address: relay.address }, [plan, plan]);
    await cuts;
    await finish(site, consumers);
    expect(audit(consumers, ENTRIES)).toEqual(ONCE_EACH);
  });

  it('include one whose handler outlasts claimAfter, and which goes to nobody else', async () => {
    const site = await startSite(kind);
    await site.fill(ENTRIES);
    const plan = { options: { claimAfter: 2000 }, holdAt: MIDDLE };
    const consumers = await startConsumers(site, [plan, plan]);
    const { holder, id } = await holderAmong(consumers);
    await setTimeout(2.5 * plan.options.claimAfter);
    const pending = await site.admin.xpending(jobs.key, jobs.group, id, id, 1);
    expect(pending).toEqual([[id, holder.name, expect.any(Number), 1]]);
    holder.tell('release');
    await finish(site, consumers);
    expect(audit(consumers, ENTRIES)).toEqual(ONCE_EACH);
  });

  it('include one that always fails, which becomes a dead letter once', async () => {
    const site = await startSite(kind);
    await site.fill(ENTRIES);
    const consumers = await startConsumers(site, [{ failAt: MIDDLE }, { failAt: MIDDLE }]);
    await finish(site, consumers);
    expect(audit(consumers, ENTRIES)).toEqual({ missed: [MIDDLE], repeated: [] });
    expect(await site.entries(DEAD)).toMatchObject([{ n: String(MIDDLE), 'millrace:deliveries': '5' }]);
  });

  it('include one that kills its process, which takes no other to the dead letters', async () => {
    const site = await startSite(kind);
    await site.fill(ENTRIES);
    const plan = { options: { claimAfter: 500, maxDeliveries: 2 }, crashAt: MIDDLE };
    const consumers = [];
    for (let i = 0; i < plan.options.maxDeliveries; i++) {
      consumers.push(...(await startConsumers(site, [plan])));
      expect(await consumers[i].exit).toEqual([null, 'SIGKILL']);
    }
    const last = await startConsumers(site, [plan]);
    await finish(site, last);
    expect(audit([...consumers, ...last], ENTRIES).missed).toEqual([MIDDLE]);
    expect(await site.entries(DEAD)).toMatchObject([{ n: String(MIDDLE), 'millrace:deliveries': '2' }]);
  });

  it.each(['lives', 'dies'])('include one that is deleted while pending, whose consumer %s', async (fate) => {
    const site = await startSite(kind);
    await site.fill(ENTRIES);
    const plan = { options: { claimAfter: 1000 }, holdAt: MIDDLE };
    const consumers = await startConsumers(site, [plan, plan]);
    const { holder, id } = await holderAmong(consumers);
    expect(await site.admin.xdel(jobs.key, id)).toBe(1);
    if (fate === 'dies') await holder.kill();
    else holder.tell('release');
    await finish(
      site,
      consumers.filter((consumer) => fate === 'lives' || consumer !== holder),
    );
    expect(audit(consumers, ENTRIES).missed).toEqual(fate === 'dies' ? [MIDDLE] : []);
    expect(await site.admin.exists(DEAD)).toBe(0);
  });

  it('pass through a Cluster, with a dead letter and a restart of their node', async () => {
    const site = await startCluster(kind);
    await site.fill(ENTRIES);
    const plan = { options: { claimAfter: 3_600_000 }, holdAt: ENTRIES / 4, failAt: MIDDLE };
    const consumers = await startConsumers(site, [plan, plan]);
    const { holder } = await holderAmong(consumers);
    const sizes = await Promise.all(site.nodes.map((node) => node.dbsize()));
    const home = sizes.indexOf(1);
    await site.servers[home].kill();
    holder.tell('release');
    await site.servers[home].start();
    await expect.poll(() => site.nodes[home].cluster('INFO')).toContain('cluster_state:ok');
    await finish(site, consumers);
    expect(audit(consumers, ENTRIES)).toEqual({ missed: [MIDDLE], repeated: [] });
    expect(await site.entries(DEAD)).toMatchObject([{ n: String(MIDDLE) }]);
  });
});
