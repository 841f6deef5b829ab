import { createRequire } from 'node:module';
import { beforeAll, beforeEach, expect, it } from 'vitest';
import { save } from '../harness/programs.js';
import { run } from '../harness/run.js';
import { commitAll, copyOfRepository } from '../harness/scratch.js';
import { packagesIn } from '../harness/workspace.js';

const changeset = createRequire(import.meta.url).resolve('@changesets/cli/bin.js');
let repository;

/** Applies the changesets that wait, and gives the names of the packages whose version moved. */
async function release() {
  const before = packagesIn(repository);
  await run(repository, process.execPath, [changeset, 'version']);
  return packagesIn(repository)
    .filter(({ version }, index) => version !== before[index].version)
    .map(({ name }) => name)
    .sort();
}

// Releasing what is pending leaves each trial's changeset as the only one.
beforeAll(async () => {
  repository = await copyOfRepository('release');
  await release();
  await commitAll(repository);
});

beforeEach(async () => {
  await run(repository, 'git', ['reset', '--hard']);
  await run(repository, 'git', ['clean', '--force']);
});

it('no package is left out of the first release', () => {
  expect(packagesIn(repository).filter(({ version }) => version === '0.0.0')).toEqual([]);
});

// Nearly every package has `testing` as a development dependency, which is no reason to release it.
it.each([
  ['patch', '@millrace/operators-filtering'],
  ['minor', '@millrace/operators-filtering'],
  ['major', '@millrace/operators-filtering'],
  ['major', '@millrace/testing'],
])('a %s change to %s bumps it and at most the umbrella', async (size, name) => {
  save(repository, '.changeset/trial.md', `---\n'${name}': ${size}\n---\n\nA change.\n`);
  const bumped = await release();
  expect(bumped.filter((other) => other !== 'millrace')).toEqual([name]);
  // The umbrella's range does not reach the next major version.
  if (size === 'major') expect(bumped).toContain('millrace');
});
