import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, expect, it } from 'vitest';
import { save, tryProgram } from '../harness/programs.js';
import { run } from '../harness/run.js';
import { projectWith, tarballOf } from '../harness/scratch.js';
import { setups, typeErrors } from '../harness/type-errors.js';
import { dropIn } from '../harness/workspace.js';

const attw = path.resolve(import.meta.dirname, '../node_modules/.bin/attw');

let project;
beforeAll(async () => {
  project = await projectWith('drop-in', [dropIn]);
});

// As in RxJS, the types of `ajax` and `webSocket` name those of the DOM.
tryProgram(
  'rxjs',
  () => project,
  setups.filter(([, { lib }]) => lib.includes('dom')),
);

it.each(setups)('has types at its main paths under %s', (_, setup) => {
  const code = `export * as main from '@millrace/rxjs';\nexport * as operators from '@millrace/rxjs/operators';`;
  expect(typeErrors(project, [save(project, 'main.mts', code)], setup)).toEqual([]);
});

it('installs nothing else', () => {
  expect(readdirSync(path.join(project, 'node_modules/@millrace'))).toEqual(['rxjs']);
});

it('passes publint', async () => {
  const tarball = new Uint8Array(readFileSync(tarballOf(dropIn.name))).buffer;
  const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
  // One set of types serves both builds, as in RxJS. That is ambiguous only for a default export, and there is none.
  const faults = messages.filter(({ code }) => code !== 'EXPORTS_TYPES_INVALID_FORMAT');
  expect(faults.map((message) => formatMessage(message, pkg))).toEqual([]);
});

it('passes attw', async () => {
  expect(await run(project, attw, [tarballOf(dropIn.name), '--no-definitely-typed'])).toContain(
    'No problems found',
  );
});

it.each([
  ['node10', 'commonjs'],
  ['node16', 'node16'],
  ['bundler', 'esnext'],
])('TypeScript 5.4 finds its types under the resolution %s', async (resolution, module) => {
  const project = await projectWith(`drop-in-${resolution}`, [dropIn]);
  await run(project, 'npm', ['install', 'typescript@5.4.5']);
  copyFileSync(path.resolve(import.meta.dirname, '../programs/rxjs.ts'), path.join(project, 'main.ts'));
  const options = [
    '--noEmit',
    '--strict',
    '--target',
    'es2020',
    '--module',
    module,
    '--moduleResolution',
    resolution,
  ];
  expect(await run(project, 'npx', ['--no', '--', 'tsc', ...options, 'main.ts'])).toBe('');
});
