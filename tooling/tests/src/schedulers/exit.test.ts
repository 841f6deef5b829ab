import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

const program = `
  import * as millrace from '@millrace/schedulers';
  for (const [name, scheduler] of Object.entries(millrace)) {
    if (!name.endsWith('Scheduler')) continue;
    scheduler.schedule(() => console.log(name));
    scheduler.schedule(() => console.log('cancelled'), Infinity).unsubscribe();
    scheduler.schedulePeriodically(() => console.log('cancelled'), 1000, 1000).unsubscribe();
  }`;

it.each([
  ['as it is', ''],
  ['without setImmediate', 'globalThis.setImmediate = undefined;'],
])('a process exits once its schedulers have no work, on Node %s', (_, prelude) => {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const schedulers = fileURLToPath(new URL('../../../../packages/schedulers/src/index.ts', import.meta.url));
  const core = fileURLToPath(new URL('../../../../packages/core/src/index.ts', import.meta.url));
  const alias = {
    '@millrace/schedulers': schedulers,
    '@millrace/core': core,
    '@millrace/core/kit': core.replace(/index\.ts$/, 'kit/index.ts'),
  };
  const [{ text }] = buildSync({
    stdin: { contents: prelude + program, resolveDir },
    alias,
    bundle: true,
    write: false,
    target: 'node20',
  }).outputFiles;
  const output = execFileSync(process.execPath, { input: text, encoding: 'utf8', timeout: 30_000 });
  expect(output.trim().split('\n').sort()).toEqual(
    ['animationFrame', 'asap', 'cooperative', 'idle', 'immediate', 'queue'].map((name) => `${name}Scheduler`),
  );
});
