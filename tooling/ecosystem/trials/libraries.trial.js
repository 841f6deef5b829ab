import { cpSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { compareWithRxjs, ONLY_THE_DROP_IN, transcript } from '../harness/compare.js';
import { copiesOfRxjs, npm, pnpm } from '../harness/projects.js';

const programs = {
  'jasmine-marbles': {
    run: (project) => transcript(project, ['jasmine', '--random=false', 'marbles.spec.js']),
    shows: [
      'passed: compares values',
      'passed: compares errors',
      'passed: hands its scheduler',
      'passed: joins a hot source',
      'failed: reports a mismatch',
      'frame = 30 to equal 10',
    ],
  },

  inquirer: {
    run: (project) => transcript(project, ['node', 'interview.js']),
    shows: [
      '{"name":"FIG","size":"large","extras":["nuts","honey"],"sure":true}',
      'count is 3',
      '{"count":3,"reason":"hunger"}',
      'Too short',
      'exit code 0',
    ],
  },

  'a dependency that asks for another version of RxJS': {
    run: (project) => transcript(project, ['node', 'files.js']),
    shows: ['fragile\nexit code 0'],
  },
};

describe.each(Object.entries({ npm, pnpm }))('with %s', (_, manager) => {
  const getProject = compareWithRxjs('libraries', manager, programs);

  it('installs the drop-in alone in a fresh clone', async () => {
    const clone = `${getProject()}-clone`;
    cpSync(getProject(), clone, {
      recursive: true,
      filter: (file) => path.basename(file) !== 'node_modules',
    });
    await manager.reinstall(clone);
    expect(copiesOfRxjs(clone)).toEqual(ONLY_THE_DROP_IN);
  });
});
