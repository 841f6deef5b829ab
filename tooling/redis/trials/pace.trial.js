import { describe, expect, it } from 'vitest';
import { kinds } from '../harness/clients.js';
import { audit, startConsumers, startProgram } from '../harness/processes.js';
import { ENTRIES, jobs, startSite } from '../harness/site.js';

describe.each(kinds)('across processes, with %s', (kind) => {
  it('a consumer that is ten times slower gets about a tenth as much', async () => {
    const site = await startSite(kind);
    const count = 1100;
    const plans = [20, 200].map((duration) => ({ duration, concurrency: 5 }));
    const [fast, slow] = await startConsumers(site, plans);
    await site.fill(count);
    await site.drained();
    expect(audit([fast, slow], count)).toEqual({ missed: [], repeated: [] });
    const share = slow.handled().length / fast.handled().length;
    expect(share).toBeGreaterThan(0.07);
    expect(share).toBeLessThan(0.18);
  });

  it("maxLag bounds an endless producer's lead, and both processes' memory is flat", async () => {
    const site = await startSite(kind);
    const maxLag = 1000;
    await site.admin.xgroup('CREATE', jobs.key, jobs.group, 0, 'MKSTREAM');
    const producer = await startProgram('producer', site, { options: { key: jobs.key, maxLag, trim: true } });
    await expect.poll(site.group).toMatchObject({ lag: maxLag });
    const [consumer] = await startConsumers(site, [{ duration: 1, concurrency: 32 }]);

    const lags = [];
    const heapsAt = async (count) => {
      const progress = async () => {
        const group = await site.group();
        lags.push(group.lag);
        return group['entries-read'] ?? 0;
      };
      await expect.poll(progress).toBeGreaterThan(count);
      return Promise.all([producer.heap(), consumer.heap()]);
    };
    const early = await heapsAt(ENTRIES / 5);
    const late = await heapsAt(ENTRIES);
    expect(lags.filter((lag) => lag === null || lag > maxLag)).toEqual([]);
    // The entries in between weigh 16 MB.
    for (const i of [0, 1]) expect(late[i] - early[i]).toBeLessThan(2e6);

    await producer.stop();
    await site.drained();
    await consumer.stop();
    const count = (await site.group())['entries-read'];
    expect(audit([consumer], count)).toEqual({ missed: [], repeated: [] });
    expect(await site.admin.xlen(jobs.key)).toBeLessThan(2 * maxLag);
  });
});
