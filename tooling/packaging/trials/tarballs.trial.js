import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, it } from 'vitest';
import { save, tryProgram } from '../harness/programs.js';
import { run } from '../harness/run.js';
import { newProject, projectWith, tarballOf } from '../harness/scratch.js';
import { setups, typeErrors } from '../harness/type-errors.js';
import { packages, parts, rootManifest } from '../harness/workspace.js';

const attw = path.resolve(import.meta.dirname, '../node_modules/.bin/attw');
const core = parts.find(({ name }) => name === '@millrace/core');

describe('the umbrella with all its parts', () => {
  let project;
  beforeAll(async () => {
    project = await projectWith('umbrella', packages);
  });

  tryProgram('millrace', () => project);

  it.each(setups)("brings in no host's globals under %s", (_, setup) => {
    const file = save(project, 'globals.mts', `import 'millrace'; console.log(document, process);`);
    const missing = setup.types.includes('node') ? 'document' : 'process';
    expect(typeErrors(project, [file], setup)).toEqual([expect.stringContaining(`find name '${missing}'`)]);
  });

  describe.each(packages)('$name', ({ name }) => {
    it('ships its build, README and licence, and nothing else', () => {
      const files = readdirSync(path.join(project, 'node_modules', name), { recursive: true });
      const others = files.filter((file) => !/^dist.(kit|(kit.)?[\w-]+\.(js|d\.ts))$/.test(file));
      expect(others.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    });

    it('passes publint', async () => {
      const tarball = new Uint8Array(readFileSync(tarballOf(name))).buffer;
      const { messages, pkg } = await publint({ pack: { tarball }, level: 'suggestion' });
      expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    });

    it('passes attw', async () => {
      // That rule is for versions of Node that cannot `require` an ES module.
      const args = [tarballOf(name), '--no-definitely-typed', '--ignore-rules', 'cjs-resolves-to-esm'];
      expect(await run(project, attw, args)).toContain('No problems found');
    });
  });
});

describe('the umbrella under pnpm, which hides its parts from the project', () => {
  let project;
  beforeAll(async () => {
    project = newProject('pnpm');
    const overrides = parts.map(({ name }) => `  '${name}': file:${tarballOf(name)}\n`);
    save(project, 'pnpm-workspace.yaml', `overrides:\n${overrides.join('')}`);
    const add = ['add', '--offline', '--store-dir', path.join(project, 'store'), tarballOf('millrace')];
    await run(project, 'npx', ['--yes', rootManifest.packageManager, ...add]);
  });

  tryProgram('millrace', () => project);
});

it('TypeScript 5.4 finds the types, even with a module resolution that ignores `exports`', async () => {
  const project = await projectWith('typescript-5', packages);
  await run(project, 'npm', ['install', 'typescript@5.4.5']);
  copyFileSync(path.resolve(import.meta.dirname, '../programs/millrace.ts'), path.join(project, 'main.ts'));
  const options = ['--noEmit', '--strict', '--target', 'es2022', '--module', 'commonjs'];
  expect(await run(project, 'npx', ['--no', '--', 'tsc', ...options, 'main.ts'])).toBe('');
});

describe.each(parts)('$name with core alone', (part) => {
  let project;
  beforeAll(async () => {
    project = await projectWith(`part-${part.folder}`, [...new Set([core, part])]);
  });

  tryProgram(part.folder, () => project);
});
