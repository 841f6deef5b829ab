import { interval, of, range } from '@millrace/core';
import { availableParallelism } from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { collect, fixture, newCell, openGate, record, testPool } from '../test/harness';
import {
  computationPool,
  fromWorker,
  ioPool,
  newThreadPool,
  parallelMap,
  singlePool,
  threadPool,
} from '../index';

const threadsOf = (pool, count = 1) =>
  collect(range(0, count).pipe(parallelMap(fixture('whichThread'), { pool })));

function fakeTimeouts() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

test.each([
  ['exit', /died: it exited with code 3/],
  ['crash', /died: QuotaError: over quota/],
])('a thread that dies by "%s" fails only its own task, and is replaced', async (how, message) => {
  const [cell, pool] = [newCell(), testPool(2)];
  const bystander = collect(
    of({ cell, held: true, value: 'safe' }).pipe(parallelMap(fixture('gated'), { pool })),
  );
  const victim = collect(of(how).pipe(parallelMap(fixture('misbehave'), { pool })));
  const queued = threadsOf(pool);
  await expect(victim).rejects.toThrow(message);
  expect(await queued).toHaveLength(1);
  openGate(cell);
  expect(await bystander).toEqual(['safe']);
});

test('a stream whose thread dies gives the values that had left it', async () => {
  const run = record(fromWorker(fixture('each'), [1, 2, 'exit'], { pool: testPool(1) }));
  expect((await run.end).error.message).toMatch(/died/);
  expect(run.values).toEqual([1, 2]);
});

test('shutdown fails the work that runs, that waits and that comes later', async () => {
  const [cell, pool] = [newCell(), testPool(1)];
  const stream = record(fromWorker(fixture('naturals'), newCell(), { pool }));
  const running = record(of({ cell, held: true }).pipe(parallelMap(fixture('gated'), { pool })));
  const waiting = record(of(1).pipe(parallelMap(fixture(), { pool })));
  await expect.poll(() => cell[0]).toBe(1);
  await pool.shutdown();
  const late = record(fromWorker(fixture('echo'), [1], { pool }));
  for (const { end } of [stream, running, waiting, late]) {
    expect((await end).error.message).toBe('The thread pool was shut down.');
  }
});

test('a call that nobody wants loses its thread after two seconds', async () => {
  const [cell, pool] = [newCell(), testPool(1)];
  const run = record(of({ cell, held: true }).pipe(parallelMap(fixture('gated'), { pool })));
  await expect.poll(() => cell[0]).toBe(1);
  fakeTimeouts();
  run.flow.unsubscribe();
  vi.advanceTimersByTime(2000);
  expect(await threadsOf(pool)).toHaveLength(1);
});

test('a thread lasts until it has been idle for the timeout', async () => {
  fakeTimeouts();
  const pool = testPool(1, 500);
  const first = await threadsOf(pool);
  for (let round = 0; round < 2; round++) {
    vi.advanceTimersByTime(499);
    expect(await threadsOf(pool)).toEqual(first);
  }
  vi.advanceTimersByTime(500);
  expect(await threadsOf(pool)).not.toEqual(first);
});

test.each([
  [computationPool, availableParallelism()],
  [ioPool, Infinity],
  [singlePool, 1],
  [newThreadPool, Infinity],
])('%o is shared until it is shut down', async (ready, size) => {
  const pool = ready();
  expect(pool.size).toBe(size);
  expect(ready() === pool).toBe(true);
  await pool.shutdown();
  expect(await threadsOf(ready())).toHaveLength(1);
  await ready().shutdown();
});

test('ioPool grows on demand and shrinks when idle', async () => {
  fakeTimeouts();
  const pool = ioPool();
  onTestFinished(() => pool.shutdown());
  const input = { cell: newCell(), parties: 4 };
  const threads = await collect(of(input, input, input, input).pipe(parallelMap(fixture('meet'), { pool })));
  expect(new Set(threads).size).toBe(4);
  expect(threads).toContain((await threadsOf(pool))[0]);
  vi.advanceTimersByTime(10_000);
  expect(threads).not.toContain((await threadsOf(pool))[0]);
});

test('newThreadPool gives each call a thread', async () => {
  const stream = range(0, 5).pipe(
    parallelMap(fixture('whichThread'), { pool: newThreadPool(), concurrency: 1 }),
  );
  expect(new Set(await collect(stream)).size).toBe(5);
});

test('a pool given as a scheduler says what to use', () => {
  for (const misuse of [() => interval(1, singlePool()), () => of(1, singlePool())]) {
    expect(misuse).toThrow(/not a scheduler.*parallelMap/);
  }
});

test.each([
  [{ size: 0 }, 'size must be at least 1'],
  [{ size: 1.5 }, 'size must be a whole number'],
  [{ idleTimeout: NaN }, 'idleTimeout must be at least 0'],
  [2, 'options must be an object'],
])('threadPool rejects %o', (options, message) => {
  expect(() => threadPool(options)).toThrow(`threadPool: ${message}`);
});

test.each([undefined, null, 'text', { kind: 'values', id: 1, values: ['forged'], end: {} }])(
  "a task's own message %j to its parent is ignored",
  async (message) => {
    expect(await collect(of(message).pipe(parallelMap(fixture('chat'), { pool: testPool(1) })))).toEqual([
      'answer',
    ]);
  },
);
