import { concat, from, map, of, range, Subject, take, tap, throwError, toRedisStream } from 'millrace';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { kinds } from '../harness/clients.js';
import { startRelay } from '../harness/relay.js';
import { connect, jobs, numbers, SITE_CONNECTIONS, startCluster, startSite } from '../harness/site.js';

const { key } = jobs;
const entry = (n) => ({ n: String(n) });

describe.each(kinds)('toRedisStream with %s', (kind) => {
  it('writes in order and in batches, what each value held when it came, and closes its connection', async () => {
    const { client, admin, entries, connections } = await startSite(kind);
    const reused = {};
    await range(0, 5000).pipe(
      map((n) => Object.assign(reused, entry(n))),
      toRedisStream(client, { key }),
    );
    expect(await entries()).toEqual(numbers(5000).map(entry));
    expect(Number(/cmdstat_eval:calls=(\d+)/.exec(await admin.info('commandstats'))[1])).toBeLessThan(100);
    await expect.poll(connections).toHaveLength(SITE_CONNECTIONS);
  });

  it('writes large, wide and empty fields', async () => {
    const { write, entries } = await startSite(kind);
    const wide = Object.fromEntries(numbers(3900).map((n) => [`name${n}`, '']));
    const values = [{ '': '' }, { text: 'é😀\r\n'.repeat(500_000) }, wide];
    await write(values);
    expect(await entries()).toEqual(values);
  });

  it.each([
    [throwError(() => new Error('offline')), 'offline'],
    [of({ n: 1 }), 'toRedisStream: the field "n" must be a string, but got 1'],
    [of('text'), 'toRedisStream: each value must be an object of strings'],
    [of(['a', 'b']), 'toRedisStream: each value must be an object of strings'],
    [of({}), "toRedisStream: a value's number of fields must be from 1 to 3900, but got 0"],
  ])('writes what came before a failure, and nothing after (%#)', async (bad, message) => {
    const { write, entries } = await startSite(kind);
    const good = numbers(300).map(entry);
    await expect(write(concat(good, bad, good))).rejects.toThrow(message);
    expect(await entries()).toEqual(good);
  });

  it("waits for its source's clean-up, and fails with its error", async () => {
    const { write, entries } = await startSite(kind);
    async function* rows() {
      try {
        yield* numbers(10).map(entry);
      } finally {
        await expect.poll(entries).toHaveLength(2);
        await Promise.reject(new Error('no rollback'));
      }
    }
    await expect(write(from(rows()).pipe(take(2)))).rejects.toThrow('no rollback');
  });

  /** Starts an endless producer. `settlesAt` checks that it stops at a length, and asks again without writing. */
  function startEndless({ client, admin }, options) {
    const stop = new AbortController();
    let produced = 0;
    const done = range(0, Infinity).pipe(
      tap(() => produced++),
      map(entry),
      toRedisStream(client, { key, signal: stop.signal, ...options }),
    );
    const calls = async () => Number(/cmdstat_eval:calls=(\d+)/.exec(await admin.info('commandstats'))[1]);
    return {
      produced: () => produced,
      async settlesAt(length) {
        await expect.poll(() => admin.xlen(key)).toBeGreaterThanOrEqual(length);
        await expect.poll(calls).toBeGreaterThan((await calls()) + 2);
        expect(await admin.xlen(key)).toBe(length);
      },
      async abort() {
        stop.abort(new Error('enough'));
        await expect(done).rejects.toThrow('enough');
      },
    };
  }
  const readAs = (admin, group, count) =>
    admin.xreadgroup('GROUP', group, 'reader', 'COUNT', count, 'STREAMS', key, '>');

  it('keeps to maxLag for the slowest group, beside another producer too', async () => {
    const site = await startSite(kind);
    for (const group of ['fast', 'slow']) await site.admin.xgroup('CREATE', key, group, 0, 'MKSTREAM');
    const producers = [startEndless(site, { maxLag: 500 }), startEndless(site, { maxLag: '500' })];
    await producers[0].settlesAt(500);
    await readAs(site.admin, 'fast', 400);
    await readAs(site.admin, 'slow', 30);
    await producers[0].settlesAt(530);
    expect(producers[0].produced()).toBeLessThan(530 + 2 * 128 + 1);
    for (const producer of producers) await producer.abort();
  });

  it('keeps to maxLag when Redis does not know the lag', async () => {
    const site = await startSite(kind);
    await site.fill(100);
    const ids = (await site.admin.xrange(key, '-', '+')).map(([id]) => id);
    await site.admin.xgroup('CREATE', key, jobs.group, ids[49]);
    await site.admin.xdel(key, ids[80]);
    expect(await site.group()).toMatchObject({ lag: null });
    const producer = startEndless(site, { maxLag: 200 });
    await producer.settlesAt(50 + 200);
    await readAs(site.admin, jobs.group, 10);
    await producer.settlesAt(60 + 200);
    await producer.abort();
  });

  it('does not wait for entries that were trimmed before they were read', async () => {
    const site = await startSite(kind);
    await site.fill(500);
    await site.admin.xgroup('CREATE', key, jobs.group, 0);
    await readAs(site.admin, jobs.group, 10);
    await site.admin.xtrim(key, 'MAXLEN', 0);
    const producer = startEndless(site, { maxLag: 100 });
    await producer.settlesAt(100);
    await readAs(site.admin, jobs.group, 100);
    await producer.settlesAt(200);
    await producer.abort();
  });

  it('trims only when asked, and only what every group has acknowledged', async () => {
    const { admin, fill, write, entries } = await startSite(kind, {
      settings: { 'stream-node-max-entries': 1 },
    });
    const oldestAfter = (options) => write([entry(-1)], options).then(async () => (await entries())[0].n);
    await fill(100);
    expect(await oldestAfter({ trim: true })).toBe('0');
    const ids = (await admin.xrange(key, '-', '+')).map(([id]) => id);
    await admin.xgroup('CREATE', key, 'reading', 0);
    await admin.xgroup('CREATE', key, 'behind', ids[50]);
    await readAs(admin, 'reading', 100);
    await admin.xack(key, 'reading', ...ids.filter((_, n) => n !== 9));
    expect(await oldestAfter({ maxLag: 1000 })).toBe('0');
    expect(await oldestAfter({ trim: true })).toBe('9');
    await admin.xack(key, 'reading', ids[9]);
    expect(await oldestAfter({ trim: true })).toBe('50');
  });

  it.each([
    ['loseRequest', [0]],
    ['loseReply', [0, 1, 2]],
  ])(
    'rejects when it cannot tell whether a write arrived, and does not repeat it: %s',
    async (lose, kept) => {
      const site = await startSite(kind);
      const relay = await startRelay(site);
      const values = new Subject();
      const done = values.pipe(toRedisStream(await connect(kind, relay.address), { key }));
      values.next(entry(0));
      await expect.poll(site.entries).toHaveLength(1);
      void relay[lose](/\r\nn\r\n\$1\r\n2\r\n/);
      for (const n of [1, 2]) values.next(entry(n));
      await expect(done).rejects.toMatchObject({
        message: expect.stringContaining('The first 1 values arrived, and the next 2 may have.'),
        written: 1,
      });
      expect(await site.entries()).toEqual(kept.map(entry));
    },
  );

  it('rejects on a Cluster too, whose client would send the write again', async () => {
    const { client, nodes, admin } = await startCluster(kind);
    const done = range(0, Infinity).pipe(map(entry), toRedisStream(client, { key }));
    const failure = done.catch((error) => error);
    await expect.poll(() => admin.xlen(key)).toBeGreaterThan(1000);
    const home = nodes[(await Promise.all(nodes.map((node) => node.dbsize()))).indexOf(1)];
    await home.client('PAUSE', 60_000, 'WRITE');
    await expect.poll(() => home.client('LIST')).toContain('flags=b');
    await home.client('KILL', 'TYPE', 'normal');
    await home.client('UNPAUSE');
    expect(await failure).toMatchObject({ written: await home.xlen(key) });
  });

  it('gives up on a connection that has gone silent', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => vi.useRealTimers());
    const { client, admin, connections } = await startSite(kind);
    const done = range(0, Infinity).pipe(map(entry), toRedisStream(client, { key }));
    const failure = done.catch((error) => error);
    await expect.poll(() => admin.xlen(key)).toBeGreaterThan(1000);
    await admin.client('PAUSE', 600_000, 'WRITE');
    await expect.poll(async () => String(await connections())).toContain('flags=b');
    vi.advanceTimersByTime(35_000);
    expect(await failure).toMatchObject({ cause: { message: 'the server does not answer' } });
  });

  it('waits out a server that is away between two writes', async () => {
    const site = await startSite(kind, { settings: { appendonly: 'yes', appendfsync: 'always' } });
    const values = new Subject();
    const done = site.write(values);
    values.next(entry(0));
    await expect.poll(site.entries).toHaveLength(1);
    await site.server.kill();
    values.next(entry(1));
    values.complete();
    await site.server.start();
    await done;
    expect(await site.entries()).toEqual([0, 1].map(entry));
  });

  it('can be aborted while the server is away', async () => {
    const site = await startSite(kind);
    await site.server.kill();
    const done = site.write([entry(0)], { signal: AbortSignal.timeout(100) });
    await expect(done).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});
