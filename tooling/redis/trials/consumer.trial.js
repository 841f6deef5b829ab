import {
  ackAfter,
  firstValueFrom,
  fromRedisStream,
  lastValueFrom,
  map,
  take,
  toArray,
  withBackpressure,
} from 'millrace';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { kinds } from '../harness/clients.js';
import { jobs, numbers, record, SITE_CONNECTIONS, startSite } from '../harness/site.js';

const DEAD = '{jobs}:dead';
const numberOf = ({ fields }) => Number(fields.n);

/** Subscribes, and keeps the deliveries unsettled. */
function watch(stream) {
  const seen = [];
  const subscription = stream.subscribe((delivery) => seen.push(delivery));
  onTestFinished(() => subscription.unsubscribe());
  const reach = (count) => expect.poll(() => seen.length).toBe(count);
  return { seen, reach, stop: () => subscription.unsubscribe() };
}

const handleFirst = (count, stream) => lastValueFrom(stream.pipe(take(count), ackAfter(numberOf), toArray()));

describe.each(kinds)('fromRedisStream with %s', (kind) => {
  async function start(count) {
    const site = await startSite(kind);
    await site.fill(count);
    return { ...site, read: (options) => fromRedisStream(site.client, { ...jobs, ...options }) };
  }

  it('gives each group every entry in order, from the start that it was made with', async () => {
    const { read, admin, write } = await start(300);
    const [, [second]] = await admin.xrange(jobs.key, '-', '+', 'COUNT', 2);
    expect(await handleFirst(200, read())).toEqual(numbers(200));
    expect(await handleFirst(2, read({ group: 'later', start: second }))).toEqual([2, 3]);
    const fresh = handleFirst(1, read({ group: 'fresh', start: '$' }));
    await expect.poll(() => admin.xinfo('GROUPS', jobs.key)).toHaveLength(3);
    await write([{ n: '300' }]);
    expect(await fresh).toEqual([300]);
  });

  it('holds no more than maxInFlight, and reads on as they are settled', async () => {
    const { read, group } = await start(100);
    const { seen, reach } = watch(read({ maxInFlight: '10' }));
    await reach(10);
    await Promise.all([seen[0].ack(), seen[0].ack(), seen[0].nack(), seen[1].ack()]);
    await reach(12);
    expect(seen.map(numberOf)).toEqual(numbers(12));
    expect(await group()).toMatchObject({ pending: 10, lag: 88 });
  });

  it('leaves the entries to others while it is paused', async () => {
    const { read, fill } = await start(0);
    const paused = read().pipe(withBackpressure({ strategy: 'buffer', bufferSize: 1 }));
    paused.pause();
    const { seen, reach } = watch(paused);
    await fill(1);
    await expect.poll(() => paused.getBufferSize()).toBe(1);
    await fill(500);
    expect(await handleFirst(500, read())).toEqual(numbers(500));
    expect(seen).toEqual([]);
    paused.resume();
    await reach(1);
  });

  it('on unsubscription acknowledges what is due, hands back the rest uncounted, and leaves', async () => {
    const { read, admin, connections } = await start(10);
    const first = watch(read({ maxDeliveries: 1 }));
    await first.reach(10);
    for (const delivery of first.seen.slice(0, 4)) void delivery.ack();
    first.stop();
    await expect.poll(connections).toHaveLength(SITE_CONNECTIONS);
    const consumers = (await admin.xinfo('CONSUMERS', jobs.key, jobs.group)).map(record);
    expect(consumers).toMatchObject([{ name: 'millrace:returned', pending: 6 }]);

    const second = watch(read({ maxDeliveries: 1, claimAfter: Infinity }));
    await second.reach(6);
    expect(second.seen).toMatchObject(
      [4, 5, 6, 7, 8, 9].map((n) => ({ fields: { n: `${n}` }, deliveries: 1 })),
    );
  });

  it('has left the group when a loop that broke off goes on', async () => {
    const { read, admin, group } = await start(100);
    for await (const delivery of read()) {
      void delivery.ack();
      if (numberOf(delivery) === 9) break;
    }
    const { pending, lag } = await group();
    expect(pending + lag).toBe(90);
    const consumers = (await admin.xinfo('CONSUMERS', jobs.key, jobs.group)).map(record);
    expect(consumers).toMatchObject([{ name: 'millrace:returned', pending }]);
  });

  it('takes an acknowledgement that comes after unsubscription', async () => {
    const { read, group, connections } = await start(1);
    const { ack } = await firstValueFrom(read());
    await expect.poll(group).toMatchObject({ pending: 1 });
    await expect.poll(connections).toHaveLength(SITE_CONNECTIONS);
    await ack();
    expect(await group()).toMatchObject({ pending: 0 });
    await expect.poll(connections).toHaveLength(SITE_CONNECTIONS);
  });

  it('keeps the claim of a handler that runs on after unsubscription, through a map too', async () => {
    const { read, drained } = await start(3);
    const options = { claimAfter: 1000 };
    let finish;
    const handler = () => new Promise((resolve) => (finish = resolve));
    const first = watch(
      read(options).pipe(
        map(({ ack, nack }) => ({ ack, nack })),
        ackAfter(handler),
      ),
    );
    await expect.poll(() => finish).toBeDefined();
    first.stop();
    const second = watch(read(options).pipe(ackAfter(numberOf)));
    await second.reach(2);
    await new Promise((resolve) => setTimeout(resolve, 2 * options.claimAfter));
    finish();
    await drained();
    expect(second.seen).toEqual([1, 2]);
  });

  it('keeps its claims while synchronous handlers keep the process busy', async () => {
    const { read, admin } = await start(355);
    const idle = [];
    const spin = (delivery) => {
      // The quick ones make the batches large.
      if (numberOf(delivery) >= 255) for (const end = performance.now() + 20; performance.now() < end;);
      return admin.xpending(jobs.key, jobs.group, '-', '+', 1).then(([row]) => idle.push(row?.[2] ?? 0));
    };
    const looks = await lastValueFrom(
      read({ claimAfter: 1000 }).pipe(
        take(355),
        ackAfter((delivery) => [spin(delivery)]),
        toArray(),
      ),
    );
    await Promise.all(looks.flat());
    expect(Math.max(...idle)).toBeLessThan(1000);
  });

  it('takes over several pages of entries, passes over deleted ones, and later forgets their owner', async () => {
    const { read, admin, drained } = await start(1000);
    await admin.xgroup('CREATE', jobs.key, jobs.group, 0);
    const [[, rows]] = await admin.xreadgroup('GROUP', jobs.group, 'gone', 'STREAMS', jobs.key, '>');
    await admin.xdel(jobs.key, ...rows.slice(100, 700).map(([id]) => id));
    const { seen } = watch(read({ claimAfter: 200 }).pipe(ackAfter((d) => [numberOf(d), d.deliveries])));
    await drained();
    const kept = numbers(1000).filter((n) => n < 100 || n >= 700);
    expect(seen.toSorted(([a], [b]) => a - b)).toEqual(kept.map((n) => [n, 2]));

    watch(read({ claimAfter: 200 }));
    await expect
      .poll(async () => String(await admin.xinfo('CONSUMERS', jobs.key, jobs.group)))
      .not.toContain('gone');
  });

  it("does not nack an entry that has become another consumer's", async () => {
    const { read, admin } = await start(1);
    const { seen, reach } = watch(read());
    await reach(1);
    await admin.xclaim(jobs.key, jobs.group, 'other', 0, seen[0].id);
    await seen[0].nack();
    expect(await admin.xpending(jobs.key, jobs.group)).toContainEqual([['other', '1']]);
  });

  it('writes a dead letter in format 1, with the bytes of every field', async () => {
    const { read, admin, drained } = await start(0);
    const fields = ['a', '1', 'a', '2', 'bytes', Buffer.from([0, 255, 128]), '__proto__', 'é😀'];
    const id = await admin.xadd(jobs.key, '*', ...fields);
    const onError = vi.fn();
    watch(read({ maxDeliveries: 3 }).pipe(ackAfter(() => Promise.reject('no'), { onError })));
    await drained();
    expect(onError.mock.calls).toMatchObject([1, 2, 3].map((deliveries) => ['no', { id, deliveries }]));
    expect(Object.entries(onError.mock.calls[0][1].fields)).toContainEqual(['__proto__', 'é😀']);
    const notes = { version: '1', key: 'jobs', group: 'workers', id, deliveries: '3' };
    const expected = [...fields, ...Object.entries(notes).flatMap(([name, v]) => [`millrace:${name}`, v])];
    const letters = await admin.xrangeBuffer(DEAD, '-', '+');
    expect(letters.map(([, list]) => list)).toEqual([expected.map((text) => Buffer.from(text))]);
  });

  it.each([3900, 5000])('buries an entry of %i fields', async (count) => {
    const { read, admin, entries } = await start(0);
    const fields = numbers(count).flatMap((n) => [`name${n}`, `value${n}`]);
    await admin.xadd(jobs.key, '*', fields);
    const { seen, reach } = watch(read({ maxDeliveries: 1, deadLetterKey: 'graves' }));
    await reach(1);
    await seen[0].nack();
    const [letter] = await entries('graves');
    if (count > 3900) expect(JSON.parse(letter['millrace:fields'])).toEqual(fields);
    else expect(letter).toMatchObject(record(fields));
  });

  it.each([
    ['the stream is deleted', ({ admin }) => admin.del(jobs.key)],
    ['the server restarts empty', ({ server }) => server.kill().then(() => server.start())],
  ])('makes the group again when %s, and skips nothing', async (_, lose) => {
    const site = await start(5);
    const { seen, reach } = watch(site.read({ start: '$' }).pipe(ackAfter(numberOf)));
    await expect.poll(async () => String(await site.connections())).toContain('flags=b');
    await lose(site);
    await site.fill(3);
    await reach(3);
    expect(seen).toEqual([0, 1, 2]);
  });

  it('fails when Redis refuses an acknowledgement', async () => {
    const { read, admin } = await start(1);
    await admin.acl('SETUSER', 'default', '-xack');
    await expect(lastValueFrom(read().pipe(ackAfter(numberOf)))).rejects.toThrow(/NOPERM.*'xack'/);
  });

  it('gives up its acknowledgements if it is stopped and the server stays away', async () => {
    const { read, server } = await start(1);
    const deliveries = read()[Symbol.asyncIterator]();
    const { value } = await deliveries.next();
    await server.kill();
    for (const outcome of [value.ack(), deliveries.return()]) {
      await expect(outcome).rejects.toThrow('fromRedisStream: Redis cannot be reached');
    }
  });

  it('drains a server that is out of memory', async () => {
    const { read, admin } = await start(10);
    await admin.xgroup('CREATE', jobs.key, jobs.group, 0);
    await admin.config('SET', 'maxmemory', 1);
    expect(await handleFirst(10, read())).toEqual(numbers(10));
  });
});
