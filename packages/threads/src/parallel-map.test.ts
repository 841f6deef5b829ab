import { BackpressureError, config, EMPTY, from, of, range, Subject, throwError } from '@millrace/core';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { collect, fixture, newCell, openGate, record, testPool } from './test/harness';
import { parallelMap } from './index';

const upTo = (count) => Array.from({ length: count }, (_, n) => n);

function counted(make) {
  const counter = { pulled: 0 };
  counter.source = from(
    (function* () {
      for (;;) yield make(counter.pulled++);
    })(),
  );
  return counter;
}

/** A pool of one answers in order, so by the time this settles it has answered all that was sent before. */
const roundTrip = (pool) => collect(of(0).pipe(parallelMap(fixture(), { pool })));

test('maps with a sync or an async export, on the default pool', async () => {
  expect(await collect(of(1, 2, 3).pipe(parallelMap(fixture())))).toEqual([1, 4, 9]);
  expect(await collect(range(0, 5000).pipe(parallelMap(fixture('doubleLater'))))).toEqual(
    upTo(5000).map((n) => n * 2),
  );
});

test('passes on an empty source and a failed one', async () => {
  expect(await record(EMPTY.pipe(parallelMap(fixture()))).end).toBe('complete');
  expect(await record(throwError(() => 'bad').pipe(parallelMap(fixture()))).end).toEqual({ error: 'bad' });
});

test('runs calls on several threads at once', async () => {
  const input = { cell: newCell(), parties: 3 };
  const threads = await collect(
    of(input, input, input).pipe(parallelMap(fixture('meet'), { pool: testPool(3) })),
  );
  expect(new Set(threads).size).toBe(3);
});

test('uses no more threads than its concurrency', async () => {
  const options = { pool: testPool(3), concurrency: 1 };
  expect(new Set(await collect(range(0, 500).pipe(parallelMap(fixture('whichThread'), options)))).size).toBe(
    1,
  );
});

test('sends a lone value without waiting for more', async () => {
  const source = new Subject();
  const { values } = record(source.pipe(parallelMap(fixture(), { pool: testPool(1) })));
  source.next(3);
  await expect.poll(() => values).toEqual([9]);
});

test('sends quick calls in batches', async () => {
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const post = vi.spyOn(Worker.prototype, 'postMessage');
  await collect(range(0, 20_000).pipe(parallelMap(fixture(), { pool: testPool(1) })));
  expect(post.mock.calls.length).toBeLessThan(5000);
});

test('unordered, a result overtakes a slow call', async () => {
  const cell = newCell();
  const source = of({ cell, held: true, value: 'slow' }, { cell, value: 'quick' });
  const run = record(source.pipe(parallelMap(fixture('gated'), { pool: testPool(2), ordered: false })), () =>
    openGate(cell),
  );
  await run.end;
  expect(run.values).toEqual(['quick', 'slow']);
});

test('ordered, the results behind a slow call are bounded', async () => {
  const cell = newCell();
  const pool = testPool(2);
  const counter = counted((n) => ({ cell, held: n === 0, value: n }));
  const run = record(
    counter.source.pipe(parallelMap(fixture('gated'), { pool, highWaterMark: 8 })),
    (flow, count) => {
      if (count === 100) flow.unsubscribe();
    },
  );
  await expect.poll(() => cell[0]).toBeGreaterThan(9);
  for (let trip = 0; trip < 20; trip++) await roundTrip(pool);
  expect(run.values).toEqual([]);
  expect(counter.pulled).toBeLessThanOrEqual(1 + 3 * 8);
  openGate(cell);
  await expect.poll(() => run.values).toEqual(upTo(100));
});

test.each([
  [0, 2],
  [128, 256],
])(
  'at a high-water mark of %i, a paused consumer stops the source within %i values',
  async (highWaterMark, bound) => {
    const pool = testPool(1);
    const counter = counted((n) => n);
    const run = record(
      counter.source.pipe(parallelMap(fixture('echo'), { pool, highWaterMark })),
      (flow, count) => {
        if (count % 500 === 0) flow.pause();
      },
    );
    for (const count of [500, 1000]) {
      await expect.poll(() => run.values.length).toBe(count);
      for (let trip = 0; trip < 5; trip++) await roundTrip(pool);
      expect(run.values).toEqual(upTo(count));
      expect(counter.pulled - count).toBeLessThanOrEqual(bound);
      run.flow.resume();
    }
    run.flow.unsubscribe();
  },
);

test('gives every result once, whatever the costs, options and pauses', async () => {
  const pool = testPool(3);
  const options = fc.record({
    ordered: fc.boolean(),
    concurrency: fc.integer({ min: 1, max: 4 }),
    highWaterMark: fc.constantFrom(0, 1, 7, 128, Infinity),
  });
  const property = fc.asyncProperty(
    options,
    fc.nat(300),
    fc.array(fc.nat(300), { maxLength: 4 }),
    fc.nat(40),
    async (chosen, count, slow, pauseEvery) => {
      const inputs = upTo(count).map((value) => ({ value, ms: slow.includes(value) ? 5 : 0 }));
      const run = record(
        from(inputs).pipe(parallelMap(fixture('uneven'), { pool, ...chosen })),
        (flow, seen) => {
          if (seen % pauseEvery !== 0) return;
          flow.pause();
          setImmediate(() => flow.resume());
        },
      );
      expect(await run.end).toBe('complete');
      expect(chosen.ordered ? run.values : run.values.toSorted((a, b) => a - b)).toEqual(upTo(count));
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 50 });
});

test('unsubscribing drops the calls that wait', async () => {
  const cell = newCell();
  const pool = testPool(1);
  const run = record(
    from(upTo(50).map(() => ({ cell, held: true }))).pipe(parallelMap(fixture('gated'), { pool })),
  );
  await expect.poll(() => cell[0]).toBe(1);
  run.flow.unsubscribe();
  openGate(cell);
  await roundTrip(pool);
  expect([cell[0], run.values]).toEqual([1, []]);
});

test.each([
  ['a call that throws', 'throw', /over quota/],
  ['a result that cannot be cloned', 'return a function', /a result of "misbehave" cannot be cloned/],
  ['an input that cannot be cloned', () => {}, /parallelMap: the input cannot be cloned/],
])('%s ends the stream after the results before it', async (_, culprit, message) => {
  const run = record(
    from([...upTo(300), culprit, ...upTo(300)]).pipe(
      parallelMap(fixture('misbehave'), { pool: testPool(2) }),
    ),
  );
  expect((await run.end).error.message).toMatch(message);
  expect(run.values).toEqual(upTo(300));
});

test('a source that cannot wait fails at the queue limit', async () => {
  const { queueLimit } = config;
  onTestFinished(() => void (config.queueLimit = queueLimit));
  config.queueLimit = 10;
  const source = new Subject();
  const { end } = record(source.pipe(parallelMap(fixture())));
  for (const n of upTo(11)) source.next(n);
  expect((await end).error).toBeInstanceOf(BackpressureError);
  expect(source.observed).toBe(false);
});

test.each([
  ['false', false, 2, 2],
  ['true', true, 0, 0],
  ['a function', ({ bytes }) => [bytes.buffer], 0, 2],
])('transfer as %s moves what it should', async (_, transfer, inputLeft, resultLeft) => {
  const pool = testPool(1);
  const bytes = Uint8Array.of(0, 5);
  const results = await collect(of({ bytes }).pipe(parallelMap(fixture('invert'), { pool, transfer })));
  expect(results).toEqual([{ bytes: Uint8Array.of(255, 250) }]);
  expect(bytes.length).toBe(inputLeft);
  expect(await collect(of(0).pipe(parallelMap(fixture('lastResultLength'), { pool })))).toEqual([resultLeft]);
});

test('transfer leaves alone a buffer that a view only shares', async () => {
  const whole = Uint8Array.of(1, 2, 3, 4);
  const halves = of(whole.subarray(0, 2), whole.subarray(2));
  const results = await collect(
    halves.pipe(parallelMap(fixture('echo'), { pool: testPool(1), transfer: true })),
  );
  expect(results.map((half) => [...half])).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

test.each([true, (bytes) => [bytes.buffer]])(
  'an input that was moved before is an error',
  async (transfer) => {
    const bytes = Uint8Array.of(1);
    const { values, end } = record(
      of(bytes, bytes).pipe(parallelMap(fixture('echo'), { pool: testPool(1), transfer })),
    );
    expect((await end).error.message).toMatch(/^parallelMap: the input .* was moved before/);
    expect(values).toEqual([Uint8Array.of(1)]);
  },
);

test('a result that was moved before is an error', async () => {
  const { values, end } = record(
    of(1, 2).pipe(parallelMap(fixture('keptBytes'), { pool: testPool(1), transfer: true })),
  );
  expect((await end).error.message).toMatch(/a result of "keptBytes" .* was moved before/);
  expect(values).toEqual([Uint8Array.of(1)]);
});

test('an empty buffer moves like any other', async () => {
  const echo = parallelMap(fixture('echo'), { pool: testPool(1), transfer: true });
  expect(await collect(of(new Uint8Array()).pipe(echo))).toEqual([new Uint8Array()]);
});

test('a transfer function that returns no list is an error, not a silent copy', async () => {
  const echo = parallelMap(fixture('echo'), { pool: testPool(1), transfer: (bytes) => bytes.buffer });
  await expect(collect(of(Uint8Array.of(1)).pipe(echo))).rejects.toThrow(
    'what transfer returns must be an array',
  );
});

test('what the transfer function throws ends the stream', async () => {
  const transfer = () => {
    throw 'bad';
  };
  expect(await record(of(1).pipe(parallelMap(fixture(), { pool: testPool(1), transfer }))).end).toEqual({
    error: 'bad',
  });
});

test.each([
  [{ concurrency: 0 }, 'concurrency must be at least 1'],
  [{ highWaterMark: -1 }, 'highWaterMark must be at least 0'],
  [{ ordered: 1 }, 'ordered must be a boolean'],
  [{ delayError: 1 }, 'delayError must be a boolean'],
  [{ transfer: [] }, 'transfer must be a boolean or a function'],
  [{ pool: { run() {} } }, 'pool must be a thread pool'],
  [4, 'options must be an object'],
])('rejects the options %o', (options, message) => {
  expect(() => parallelMap(fixture(), options)).toThrow(`parallelMap: ${message}`);
});

test('rejects a pool in the place of the options', () => {
  expect(() => parallelMap(fixture(), testPool(1))).toThrow('such as { pool }');
});

test.each([true, false])('with delayError, every call finishes first (ordered: %s)', async (ordered) => {
  const source = from(
    (function* () {
      yield* upTo(1000);
      throw 'bad';
    })(),
  );
  const options = { pool: testPool(2), ordered, delayError: true };
  const run = record(source.pipe(parallelMap(fixture('echo'), options)), (flow, count) => {
    if (count % 70) return;
    flow.pause();
    setImmediate(() => flow.resume());
  });
  expect(await run.end).toEqual({ error: 'bad' });
  expect(run.values.toSorted((a, b) => a - b)).toEqual(upTo(1000));
});

test("with delayError, a task's error still ends the stream in its turn", async () => {
  const source = new Subject();
  const run = record(source.pipe(parallelMap(fixture('misbehave'), { pool: testPool(1), delayError: true })));
  for (const input of [1, 'throw', 2]) source.next(input);
  source.error('bad');
  expect([(await run.end).error.name, run.values]).toEqual(['QuotaError', [1]]);
});

test('delayError passes on at once an error that has nothing before it, and an overflow', async () => {
  const { queueLimit } = config;
  onTestFinished(() => void (config.queueLimit = queueLimit));
  config.queueLimit = 10;
  const map = parallelMap(fixture(), { pool: testPool(1), delayError: true });
  expect(await record(throwError(() => 'bad').pipe(map)).end).toEqual({ error: 'bad' });
  const source = new Subject();
  const { end } = record(source.pipe(map));
  for (const n of upTo(11)) source.next(n);
  expect((await end).error).toBeInstanceOf(BackpressureError);
});
