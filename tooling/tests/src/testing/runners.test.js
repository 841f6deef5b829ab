import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { map, TestScheduler } from 'millrace';
import { expect, onTestFinished, test } from 'vitest';

test("works with vitest's assertion", () => {
  const run = (marbles) => () =>
    new TestScheduler((actual, expected) => expect(actual).toStrictEqual(expected)).run(
      ({ cold, expectObservable }) => {
        expectObservable(cold('-a|').pipe(map((letter) => letter.toUpperCase()))).toBe(marbles);
      },
    );
  expect(run('-A|')).not.toThrow();
  expect(run('A-|')).toThrow('expected: A-|\nactual:   -A|');
});

test('works under node:test, which shows the diagram and exits by itself', () => {
  const folder = mkdtempSync(join(tmpdir(), 'millrace-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, 'trial.mjs');
  const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
  buildSync({
    entryPoints: [path('node-trial.js')],
    bundle: true,
    platform: 'node',
    format: 'esm',
    tsconfig: path('../../../../tsconfig.json'),
    outfile,
  });

  const { status, stdout } = spawnSync(process.execPath, ['--test', '--test-reporter=tap', outfile], {
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect(stdout.match(/^(not )?ok .*/gm)).toEqual([
    'ok 1 - run',
    'ok 2 - runAsync with mocked timers',
    'not ok 3 - a mismatch',
  ]);
  expect(stdout).toMatch(/expected: a-\|\n\s*actual: {3}-a\|/);
  expect(status).toBe(1);
});
