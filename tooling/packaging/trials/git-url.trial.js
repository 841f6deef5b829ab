import { readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { tryProgram } from '../harness/programs.js';
import { run } from '../harness/run.js';
import { copyOfRepository, newProject } from '../harness/scratch.js';
import { packages, rootManifest } from '../harness/workspace.js';

describe('an install from a git URL', () => {
  let project;
  beforeAll(async () => {
    const repository = await copyOfRepository('git-repository');
    project = newProject('git-url');
    await run(project, 'npm', ['install', `millrace@git+${pathToFileURL(repository)}`]);
  });

  tryProgram('millrace', () => project);

  it('is one package, with no sources or tools', () => {
    const visible = (folder) => readdirSync(path.join(project, folder)).filter((name) => name[0] !== '.');
    expect(visible('node_modules')).toEqual(['millrace']);
    expect(visible('node_modules/millrace').filter((name) => name !== 'README.md')).toEqual([
      'LICENSE',
      'dist',
      'package.json',
    ]);
  });

  it("has the umbrella's entry points", () => {
    const { exports, main, types, typesVersions, sideEffects } = rootManifest;
    const umbrella = packages.find(({ name }) => name === 'millrace');
    expect({ exports, main, types, typesVersions, sideEffects }).toEqual({
      exports: umbrella.exports,
      main: umbrella.main,
      types: umbrella.types,
      typesVersions: umbrella.typesVersions,
      sideEffects: umbrella.sideEffects,
    });
  });
});

it("the workspace's own install does not build for git URLs", async () => {
  const repository = await copyOfRepository('workspace');
  const output = await run(repository, 'npx', [
    '--yes',
    rootManifest.packageManager,
    'install',
    '--frozen-lockfile',
  ]);
  expect(output).toContain('prepare');
  expect(readdirSync(repository)).not.toContain('dist');
});
