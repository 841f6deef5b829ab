// The manual's two ways to test with `millrace` itself under Jest, in a project that has Jest and ts-jest.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, inject, it, onTestFinished } from 'vitest';
import { save } from '../../packaging/harness/programs.js';
import { transcript } from '../harness/compare.js';
import { recipe, type } from '../harness/manual.js';
import { copyOf, npm } from '../harness/projects.js';

let project;

beforeAll(async () => {
  project = copyOf('nest', 'jest');
  await npm.install(project);
  await type(project, `npm pkg delete jest\nnpm install ${path.join(inject('scratch'), 'tarballs')}/*.tgz`);
});

it('loads it in CommonJS mode, with the configuration from the manual', async () => {
  const config = save(project, 'jest.config.json', recipe('With Jest', 'json'));
  onTestFinished(() => rmSync(config));
  expect(await transcript(project, ['jest', '--no-cache', 'paced.spec.ts'])).toMatch(
    /Tests: +1 passed[^]*exit code 0/,
  );
});

it('loads it in ES module mode, with the command from the manual', async () => {
  const command = `${recipe('With Jest', 'sh').trim()} paced.spec.mjs`;
  expect(await type(project, command)).toMatch(/Tests: +1 passed/);
});
