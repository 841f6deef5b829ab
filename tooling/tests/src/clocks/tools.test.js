// Runs each file of trials/ in a process of its own, since these tools replace globals for good.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const { resolve } = createRequire(import.meta.url);
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
let folder;

beforeAll(() => {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'millrace-')));
  buildSync({
    entryPoints: ['jasmine', 'jest', 'node', 'sinon', 'zone'].map((name) => path(`trials/${name}.js`)),
    bundle: true,
    platform: 'node',
    // Its paths lead to the sources.
    tsconfig: path('../../../../tsconfig.json'),
    external: ['jasmine-core'],
    outdir: folder,
    logLevel: 'error',
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(['before', 'after'])('with the library loaded %s the fake is installed', (load) => {
  const run = (...args) =>
    spawnSync(process.execPath, args, {
      encoding: 'utf8',
      env: { ...process.env, LOAD: load, NODE_PATH: path('../../node_modules') },
      timeout: 50_000,
    });

  test.each(['jest-29', 'jest-30'])('%s', (jest) => {
    const config = {
      rootDir: folder,
      cacheDirectory: join(folder, jest),
      testRegex: 'jest.js$',
      transform: {},
    };
    const { status, stdout, stderr } = run(
      resolve(`${jest}/bin/jest`),
      `--config=${JSON.stringify(config)}`,
      '--runInBand',
      '--no-watchman',
      '--json',
    );
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout).numPassedTests).toBeGreaterThan(0);
  });

  test.each(['jasmine', 'node', 'sinon', 'zone'])('%s', (trial) => {
    const { status, stdout, stderr } = run('--test-reporter=tap', join(folder, `${trial}.js`));
    expect(stdout.match(/^not ok .*(\n .*)*/gm), stderr).toBe(null);
    expect(stdout, stderr).toMatch(/^# pass [1-9]/m);
    expect(status, stderr).toBe(0);
  });
});
