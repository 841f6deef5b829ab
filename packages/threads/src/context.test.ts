import { AsyncLocalStorage } from 'node:async_hooks';
import { config, Flow, from, of, Subject } from '@millrace/core';
import { expect, onTestFinished, test } from 'vitest';
import { fromWorker, parallelMap } from './index';
import { collect, fixture, newCell, record, testPool } from './test/harness';

const request = new AsyncLocalStorage();
const upTo = (count) => Array.from({ length: count }, (_, n) => n);

/** The contexts in which a subscriber hears anything. It pauses now and then, and is resumed from elsewhere. */
function contextsOf(stream) {
  const seen = new Set();
  const flow = new Flow();
  let count = 0;
  return new Promise((resolve) => {
    const end = () => {
      resolve([...seen.add(request.getStore())]);
      flow.unsubscribe();
    };
    const next = () => {
      seen.add(request.getStore());
      if (++count % 50) return;
      flow.pause();
      request.run('elsewhere', () => setImmediate(() => flow.resume()));
    };
    stream.attach({ flow, next, error: end, complete: end });
  });
}

test.each([
  ['results', (pool) => from(upTo(500)).pipe(parallelMap(fixture(), { pool }))],
  ['an error', (pool) => of('throw').pipe(parallelMap(fixture('misbehave'), { pool }))],
  ['an input that cannot be cloned', (pool) => of(() => {}).pipe(parallelMap(fixture(), { pool }))],
  ['the death of a thread', (pool) => of('exit').pipe(parallelMap(fixture('misbehave'), { pool }))],
  ['streamed values', (pool) => fromWorker(fixture('echo'), upTo(500), { pool })],
  ["a stream's error", (pool) => fromWorker(fixture('each'), [1, 'throw'], { pool })],
  ["a stream's input that cannot be cloned", (pool) => fromWorker(fixture('echo'), () => {}, { pool })],
])('requests that share a thread each get %s in their own context', async (_, streamOn) => {
  const pool = testPool(1);
  const serve = (name) => request.run(name, () => contextsOf(streamOn(pool)));
  expect([await serve('a'), await serve('b')]).toEqual([['a'], ['b']]);
  expect(await Promise.all(['c', 'd', 'e'].map(serve))).toEqual([['c'], ['d'], ['e']]);
});

test.each([true, false])('each result has the context of its input (ordered: %s)', async (ordered) => {
  const inputs = new Subject();
  const seen = [];
  const done = new Promise((resolve) =>
    inputs.pipe(parallelMap(fixture('echo'), { pool: testPool(2), ordered })).subscribe({
      next: (n) => (seen[n] = request.getStore()),
      complete: () => resolve(request.getStore()),
    }),
  );
  for (const n of upTo(3000)) request.run(n, () => inputs.next(n));
  request.run('end', () => inputs.complete());
  expect([await done, seen]).toEqual(['end', upTo(3000)]);
});

test('so has the transfer function', async () => {
  const inputs = new Subject();
  const seen = [];
  const transfer = () => (seen.push(request.getStore()), []);
  const { end } = record(inputs.pipe(parallelMap(fixture('echo'), { pool: testPool(1), transfer })));
  for (const n of upTo(3)) request.run(n, () => inputs.next(n));
  inputs.complete();
  await end;
  expect(seen).toEqual(upTo(3));
});

test('a paused source goes on in the context of its own subscription', async () => {
  const pool = testPool(1);
  function* contexts() {
    for (let n = 0; n < 1000; n++) yield request.getStore();
  }
  const serve = (name) =>
    request.run(name, () => collect(from(contexts()).pipe(parallelMap(fixture('echo'), { pool }))));
  const results = await Promise.all(['a', 'b'].map(serve));
  expect(results.map((names) => [...new Set(names)])).toEqual([['a'], ['b']]);
});

test('a shutdown reaches the work that runs and that waits in its own context', async () => {
  const [cell, pool] = [newCell(), testPool(1)];
  const held = of({ cell, held: true }).pipe(parallelMap(fixture('gated'), { pool }));
  const streams = [held, held, fromWorker(fixture('echo'), [], { pool })];
  const ends = streams.map((stream, n) => request.run(n, () => contextsOf(stream)));
  await expect.poll(() => cell[0]).toBe(1);
  await request.run('admin', () => pool.shutdown());
  expect(await Promise.all(ends)).toEqual([[0], [1], [2]]);
});

test('a failed teardown is reported in the context of its stream', async () => {
  const pool = testPool(1);
  const previous = config.onUnhandledError;
  onTestFinished(() => void (config.onUnhandledError = previous));
  const reported = new Promise((resolve) => (config.onUnhandledError = () => resolve(request.getStore())));
  await request.run('a', () => collect(of(1).pipe(parallelMap(fixture(), { pool }))));
  request.run('b', () =>
    record(fromWorker(fixture('badTeardown'), 0, { pool }), (flow) => flow.unsubscribe()),
  );
  expect(await reported).toBe('b');
});
