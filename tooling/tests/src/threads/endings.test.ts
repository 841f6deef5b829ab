import { once } from 'node:events';
import { createServer } from 'node:net';
import { firstValueFrom, fromWorker, of, parallelMap, task, threadPool } from 'millrace';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { isReleased } from '../io/released';
import { closed, serve } from '../io/loopback';

const fixture = (name) => task(new URL('fixtures/tasks.js', import.meta.url), name);
const newCell = () => new Int32Array(new SharedArrayBuffer(8));
// Its thread lives on, so whatever closes has been closed on purpose.
const pool = threadPool({ size: 1 });
const roundTrip = () => firstValueFrom(of(3).pipe(parallelMap(fixture('square'), { pool })));

afterAll(() => pool.shutdown());

/** A server that greets one client and then says no more. */
async function greeter() {
  const server = createServer((peer) =>
    peer
      .on('error', () => {})
      .resume()
      .write('hello'),
  );
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: server.address().port, connected: once(server, 'connection') };
}

test('an idle socket that a task returned is closed when its subscriber leaves', async () => {
  const { port, connected } = await greeter();
  expect(String(await firstValueFrom(fromWorker(fixture('socket'), port, { pool })))).toBe('hello');
  await closed((await connected)[0]);
});

test('so is one that the task returns after the subscriber has left', async () => {
  const { port, connected } = await greeter();
  const cell = newCell();
  const subscription = fromWorker(fixture('lateSocket'), { port, cell }, { pool }).subscribe();
  const [peer] = await connected;
  subscription.unsubscribe();
  await roundTrip();
  Atomics.store(cell, 1, 1);
  await expect.poll(() => peer.closed).toBe(true);
});

test('an idle web stream is cancelled', async () => {
  const { url, allClosed } = await serve((_, response) => response.write('hello'));
  expect(await firstValueFrom(fromWorker(fixture('download'), url, { pool }))).toHaveLength(5);
  await allClosed();
});

test.each([
  ['parallelMap', (cell, pool) => of(cell, cell).pipe(parallelMap(fixture('hang'), { pool }))],
  ['fromWorker', (cell, pool) => fromWorker(fixture('hang'), cell, { pool })],
])('%s lets go of its observer, whether its work runs or waits for a thread', async (_, streamOf) => {
  const [cell, busy] = [newCell(), threadPool({ size: 1 })];
  onTestFinished(() => busy.shutdown());
  const stream = streamOf(cell, busy);
  expect(await isReleased(stream, () => expect.poll(() => cell[0], { timeout: 30_000 }).toBe(1))).toBe(true);
  of(cell)
    .pipe(parallelMap(fixture('hang'), { pool: busy }))
    .subscribe({ error() {} });
  expect(await isReleased(stream)).toBe(true);
});
