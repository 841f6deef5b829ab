import { fromWorker, lastValueFrom, of, parallelMap, poolFrom, range, take, task, toArray } from 'millrace';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Piscina } from 'piscina';
import { Tinypool } from 'tinypool';
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest';

const filename = new URL('fixtures/tasks.js', import.meta.url).href;
const all = (stream) => lastValueFrom(stream.pipe(toArray()));
const newCell = () => new Int32Array(new SharedArrayBuffer(8));

describe.each([
  ['Piscina', Piscina],
  ['Tinypool', Tinypool],
])('poolFrom(%s)', (_, Executor) => {
  let executor, pool;
  const map = (source, name) => all(source.pipe(parallelMap(task(filename, name), { pool })));
  const runDirectly = () => executor.run(4, { filename, name: 'square' });

  beforeEach(() => {
    executor = new Executor({ minThreads: 1, maxThreads: 1 });
    pool = poolFrom(executor);
  });
  afterEach(async () => {
    await pool.shutdown();
    await executor.destroy();
  });

  test("maps on the executor's threads, and gives them back", async () => {
    expect(pool.size).toBe(1);
    expect(await map(range(0, 1000), 'square')).toEqual(Array.from({ length: 1000 }, (_, n) => n * n));
    expect(await runDirectly()).toBe(16);
    expect(await map(of(5), 'square')).toEqual([25]);
  });

  test('runs and stops a stream', async () => {
    const cell = newCell();
    expect(await all(fromWorker(task(filename, 'generate'), cell, { pool }).pipe(take(3)))).toEqual([
      0, 1, 2,
    ]);
    expect(await runDirectly()).toBe(16);
    expect(cell[1]).toBe(1);
  });

  test("keeps an error's name and cause", async () => {
    await expect(map(of(0), 'fail')).rejects.toMatchObject({ name: 'QuotaError', cause: 7 });
  });

  test('survives the death of a thread', async () => {
    await expect(map(of(0), 'exit')).rejects.toThrow(/died/);
    expect(await map(of(3), 'square')).toEqual([9]);
  });

  test.each([
    ['hoard', /died: .*memory limit/],
    ['crash', /died: .*over quota/],
  ])('fails the task "%s" with the reason, and goes on', async (name, message) => {
    const limited = new Executor({
      minThreads: 1,
      maxThreads: 1,
      resourceLimits: { maxOldGenerationSizeMb: 32 },
    });
    onTestFinished(() => limited.destroy());
    const options = { pool: poolFrom(limited) };
    await expect(all(of(0).pipe(parallelMap(task(filename, name), options)))).rejects.toThrow(message);
    await expect(all(fromWorker(task(filename, name), 0, options))).rejects.toThrow(message);
    expect(await all(of(3).pipe(parallelMap(task(filename, 'square'), options)))).toEqual([9]);
  });

  test('shutdown stops its work and leaves the executor usable', async () => {
    const run = fromWorker(task(filename, 'generate'), newCell(), { pool }).forEach(() => pool.shutdown());
    await expect(run).rejects.toThrow('shut down');
    expect(await runDirectly()).toBe(16);
  });
});

test.each([
  ['Piscina', 'piscina'],
  ['Tinypool', 'tinypool'],
])('a program that uses %s exits by itself, and leaves no file behind', (name, module) => {
  const program = `
    import { ${name} } from '${module}';
    import { of, parallelMap, poolFrom, task } from 'millrace';
    const executor = new ${name}({ execArgv: [] });
    const pool = poolFrom(executor);
    await of(3).pipe(parallelMap(task('${filename}', 'square'), { pool })).forEach(console.log);
  `;
  const TMPDIR = mkdtempSync(path.join(tmpdir(), 'millrace-test-'));
  onTestFinished(() => rmSync(TMPDIR, { recursive: true }));
  const options = {
    cwd: import.meta.dirname,
    env: { TMPDIR },
    input: program,
    encoding: 'utf8',
    timeout: 30_000,
  };
  expect(execFileSync(process.execPath, ['--input-type=module'], options)).toBe('9\n');
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test('poolFrom rejects what is no executor', () => {
  expect(() => poolFrom({})).toThrow('poolFrom: executor must be a Piscina or Tinypool instance');
});

test('an executor of child processes gets an error that says so', async () => {
  const executor = new Tinypool({ minThreads: 1, maxThreads: 1, runtime: 'child_process' });
  onTestFinished(() => executor.destroy());
  const squares = of(1).pipe(parallelMap(task(filename, 'square'), { pool: poolFrom(executor) }));
  await expect(all(squares)).rejects.toThrow('must run worker threads, not child processes');
});
