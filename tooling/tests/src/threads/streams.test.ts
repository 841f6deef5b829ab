import {
  BackpressureError,
  config,
  firstValueFrom,
  fromWorker,
  lastValueFrom,
  of,
  parallelMap,
  take,
  task,
  threadPool,
  toArray,
} from 'millrace';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';

const fixture = (name) => task(new URL('fixtures/tasks.js', import.meta.url), name);
const newCell = () => new Int32Array(new SharedArrayBuffer(8));
const all = (stream) => lastValueFrom(stream.pipe(toArray()));
const upTo = (count) => Array.from({ length: count }, (_, n) => n);
const pool = threadPool({ size: 1 });
const roundTrip = () => firstValueFrom(of(3).pipe(parallelMap(fixture('square'), { pool })));

afterAll(() => pool.shutdown());

describe.each(['millrace', 'rxjs'])('a stream of %s on a thread', (library) => {
  test('delivers every value, and is torn down before it completes', async () => {
    const cell = newCell();
    expect(await all(fromWorker(fixture('naturals'), { library, cell, count: 10_000 }, { pool }))).toEqual(
      upTo(10_000),
    );
    expect(cell[1]).toBe(1);
  });

  test('stops on unsubscription, though it is endless and synchronous', async () => {
    const cell = newCell();
    expect(await all(fromWorker(fixture('naturals'), { library, cell }, { pool }).pipe(take(300)))).toEqual(
      upTo(300),
    );
    expect(await roundTrip()).toBe(9);
    expect(cell[1]).toBe(1);
    expect(cell[0]).toBeLessThan(config.queueLimit);
  });

  test('may come from an async export, and fail after its values', async () => {
    const seen = [];
    const run = fromWorker(fixture('ticksThenError'), library, { pool }).forEach((n) => seen.push(n));
    await expect(run).rejects.toMatchObject({ name: 'QuotaError', cause: 7 });
    expect(seen).toEqual([0, 1, 2]);
  });
});

test("a pause reaches a source of the thread's own copy of core", async () => {
  const cell = newCell();
  for await (const n of fromWorker(
    fixture('naturals'),
    { library: 'millrace', cell },
    { pool, highWaterMark: 16 },
  )) {
    await roundTrip();
    expect(cell[0]).toBeLessThanOrEqual(n + 1 + 16);
    if (n === 100) break;
  }
});

test('a source that cannot wait fails at the queue limit, after the values that it had queued', async () => {
  const { queueLimit } = config;
  onTestFinished(() => void (config.queueLimit = queueLimit));
  config.queueLimit = 1000;
  const cell = newCell();
  const seen = [];
  const run = fromWorker(fixture('naturals'), { library: 'rxjs', cell }, { pool }).forEach(async (n) => {
    if (seen.push(n) === 1) await roundTrip();
  });
  await expect(run).rejects.toThrow(BackpressureError);
  expect(seen).toEqual(upTo(cell[0] - 1));
  expect(cell[1]).toBe(1);
});
