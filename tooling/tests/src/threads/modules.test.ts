// Tasks in the forms that compilers give them, and in TypeScript.
import { transformSync } from 'esbuild';
import { firstValueFrom, of, parallelMap, task, threadPool } from 'millrace';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(path.join(tmpdir(), 'millrace-modules-'));
const pool = threadPool({ size: 1 });
const call = (file, name) => firstValueFrom(of(3).pipe(parallelMap(task(file, name), { pool })));
const source = `enum Factor { Two = 2 }
export default (n: number) => n * n;
export const double = (n: number) => n * Factor.Two;`;

afterAll(async () => {
  await pool.shutdown();
  rmSync(folder, { recursive: true });
});

function write(name, text) {
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

test.each([
  ['tsc', ts.transpile(source, { module: ts.ModuleKind.CommonJS })],
  ['esbuild', transformSync(source, { loader: 'ts', format: 'cjs' }).code],
  ['hand', 'module.exports = Object.assign((n) => n * n, { double: (n) => n * 2 });'],
])('a CommonJS module written by %s runs', async (author, code) => {
  const file = write(`${author}.cjs`, code);
  expect([await call(file), await call(file, 'double')]).toEqual([9, 6]);
  await expect(call(file, 'toString')).rejects.toThrow(
    'no function named "toString". It exports: default, double.',
  );
});

test.each([
  ['the tsx command', [createRequire(import.meta.url).resolve('tsx/cli')], {}],
  ['--import tsx', ['--import', 'tsx'], {}],
  ['NODE_OPTIONS', [], { NODE_OPTIONS: '--import=tsx' }],
])('a TypeScript module runs under %s', (_, flags, env) => {
  const files = ['work.ts', 'work.mts', 'work.cts'].map((name) => write(name, source));
  const args = [...flags, 'fixtures/call-each.js', ...files];
  const options = {
    cwd: import.meta.dirname,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    timeout: 50_000,
  };
  expect(execFileSync(process.execPath, args, options)).toBe('9 6\n'.repeat(3));
});

test.skipIf(process.features.typescript)(
  'where no loader reaches a thread, the error gives the remedy',
  async () => {
    await expect(call(write('plain.ts', source))).rejects.toThrow(/Compile the module .* "--import tsx"/);
  },
);
