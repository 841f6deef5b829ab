import { config, of } from '@millrace/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect, fixture, newCell, openGate, record, testPool } from './test/harness';
import { fromWorker, parallelMap } from './index';

const upTo = (count) => Array.from({ length: count }, (_, n) => n);
const roundTrip = (pool) => collect(of(3).pipe(parallelMap(fixture(), { pool })));

test('emits what the export returns, anew for each subscriber', async () => {
  const stream = fromWorker(fixture('echo'), upTo(5000));
  expect(await Promise.all([collect(stream), collect(stream)])).toEqual([upTo(5000), upTo(5000)]);
  expect(await collect(fromWorker(fixture('echo'), []))).toEqual([]);
});

describe.each(['naturals', 'asyncNaturals'])('the endless generator %s', (name) => {
  test.each([0, 128, Infinity])(
    'is closed once on unsubscription, at a high-water mark of %d',
    async (highWaterMark) => {
      const [cell, pool] = [newCell(), testPool(1)];
      const run = record(fromWorker(fixture(name), cell, { pool, highWaterMark }), (flow, count) => {
        if (count === 3) flow.unsubscribe();
      });
      await expect.poll(() => cell[1]).toBe(1);
      expect(await roundTrip(pool)).toEqual([9]);
      expect([run.values, cell[1]]).toEqual([[0, 1, 2], 1]);
    },
  );

  test.each([0, 10, 128])('waits for a paused consumer, at most %d values ahead', async (highWaterMark) => {
    const [cell, pool] = [newCell(), testPool(1)];
    const run = record(fromWorker(fixture(name), cell, { pool, highWaterMark }), (flow, count) => {
      if (count % 300 === 0) flow.pause();
    });
    for (const count of [300, 600]) {
      await expect.poll(() => run.values.length).toBe(count);
      for (let trip = 0; trip < 5; trip++) await roundTrip(pool);
      expect(run.values).toEqual(upTo(count));
      expect(cell[0] - count).toBeLessThanOrEqual(highWaterMark);
      run.flow.resume();
    }
    run.flow.unsubscribe();
  });
});

test('sends a short burst before the source blocks', async () => {
  const cell = newCell();
  const run = record(fromWorker(fixture('burstThenBlock'), cell, { pool: testPool(1) }));
  await expect.poll(() => run.values).toEqual([1, 2, 3]);
  openGate(cell);
  expect(await run.end).toBe('complete');
});

test('streams and calls share a thread, so a pool of one cannot hang a pipeline', async () => {
  const pool = testPool(1);
  const stream = fromWorker(fixture('echo'), upTo(2000), { pool }).pipe(parallelMap(fixture(), { pool }));
  expect(await collect(stream)).toEqual(upTo(2000).map((n) => n * n));
});

test.each([
  ['throw', /over quota/],
  ['return a function', /a result of "each" cannot be cloned/],
])('"%s" ends the stream after the values before it', async (culprit, message) => {
  const run = record(fromWorker(fixture('each'), [...upTo(300), culprit, 0], { pool: testPool(1) }));
  expect((await run.end).error.message).toMatch(message);
  expect(run.values).toEqual(upTo(300));
});

test('an end waits behind the values that a paused consumer has yet to take', async () => {
  const pool = testPool(1);
  const run = record(
    fromWorker(fixture('each'), [1, 2, 'throw'], { pool }),
    (flow, count) => count === 1 && flow.pause(),
  );
  await expect.poll(() => run.values).toEqual([1]);
  await roundTrip(pool);
  run.flow.resume();
  expect((await run.end).error.name).toBe('QuotaError');
  expect(run.values).toEqual([1, 2]);
});

test.each([
  [42, 'fromWorker: "echo" must return a stream or an iterable, but got number'],
  [() => {}, 'fromWorker: the input cannot be cloned'],
])('says what is wrong with echoing %o', async (input, message) => {
  await expect(collect(fromWorker(fixture('echo'), input, { pool: testPool(1) }))).rejects.toThrow(message);
});

test('reports a teardown that throws after unsubscription', async () => {
  const previous = config.onUnhandledError;
  onTestFinished(() => void (config.onUnhandledError = previous));
  const reported = new Promise((resolve) => (config.onUnhandledError = resolve));
  record(fromWorker(fixture('badTeardown'), 0, { pool: testPool(1) }), (flow) => flow.unsubscribe());
  expect(await reported).toMatchObject({ name: 'QuotaError' });
});

test('replaces a thread whose source never comes back to hear the unsubscription', async () => {
  const pool = testPool(1);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  let stuck;
  for await (stuck of fromWorker(fixture('spinAfterOne'), 0, { pool })) break;
  const next = collect(of(0).pipe(parallelMap(fixture('whichThread'), { pool })));
  vi.advanceTimersByTime(2000);
  expect((await next)[0]).toBeGreaterThan(stuck);
});

test('transfer moves buffers both ways', async () => {
  const bytes = Uint8Array.of(1, 2);
  const values = await collect(fromWorker(fixture('buffers'), bytes, { pool: testPool(1), transfer: true }));
  expect([bytes.length, ...values]).toEqual([0, Uint8Array.of(1, 2), 0]);
});

test('a second subscriber gets an error, not an empty buffer, once the input has moved', async () => {
  const stream = fromWorker(fixture('buffers'), new ArrayBuffer(1), { pool: testPool(1), transfer: true });
  await collect(stream);
  await expect(collect(stream)).rejects.toThrow(/^fromWorker: the input .* was moved before/);
});

test.each([
  [{ highWaterMark: 0.5 }, 'highWaterMark must be a whole number'],
  [{ transfer: 1 }, 'transfer must be a boolean'],
  [{ pool: null }, 'pool must be a thread pool'],
])('rejects the options %o', (options, message) => {
  expect(() => fromWorker(fixture(), 0, options)).toThrow(`fromWorker: ${message}`);
});

test.each([0, Infinity])('streams and calls work with config.highWaterMark at %d', async (mark) => {
  const { highWaterMark } = config;
  onTestFinished(() => void (config.highWaterMark = highWaterMark));
  config.highWaterMark = mark;
  const pool = testPool(2);
  const stream = fromWorker(fixture('echo'), upTo(1000), { pool }).pipe(parallelMap(fixture(), { pool }));
  const seen = [];
  for await (const square of stream) seen.push(square);
  expect(seen).toEqual(upTo(1000).map((n) => n * n));
});
