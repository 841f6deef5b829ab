import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { attempt } from '../../packaging/harness/run.js';
import { copiesOfRxjs, copyOf } from './projects.js';

export const ONLY_THE_DROP_IN = [expect.stringMatching(/^@millrace\/rxjs@/)];

/**
 * Declares the tests of `projects/<name>`: its programs run on RxJS, RxJS is replaced, and they run again.
 *
 * A program's `run(project)` gives its output as text, which must be the same both times. It must also hold the
 * texts in `shows`, in that order, so that two runs which fail alike do not pass.
 *
 * Returns a function that gives the project's folder.
 */
export function compareWithRxjs(name, manager, programs) {
  const onRxjs = new Map();
  const cases = Object.entries(programs);
  let project;

  describe('on RxJS', () => {
    beforeAll(async () => {
      project = copyOf(name);
      await manager.install(project);
    });

    it('has RxJS', () => {
      expect(copiesOfRxjs(project)).toContain('rxjs@7.8.2');
    });

    it.each(cases)('%s', async (title, { run, shows }) => {
      onRxjs.set(title, await run(project));
      expectInOrder(onRxjs.get(title), shows);
    });
  });

  describe('on the drop-in', () => {
    beforeAll(() => manager.replaceRxjs(project));

    it('has one copy of it, and none of RxJS', () => {
      expect(copiesOfRxjs(project)).toEqual(ONLY_THE_DROP_IN);
    });

    it.each(cases)('%s', async (title, { run }) => {
      expect(await run(project)).toBe(onRxjs.get(title));
    });
  });

  return () => project;
}

function expectInOrder(output, texts) {
  let rest = output;
  for (const text of texts) {
    expect(rest, `the output was:\n${output}\n`).toContain(text);
    rest = rest.slice(rest.indexOf(text) + text.length);
  }
}

/** Runs `node` or a command that the project has installed, and gives all that it printed and its exit code. */
export async function transcript(project, [command, ...args], env) {
  const program = command === 'node' ? process.execPath : path.join(project, 'node_modules/.bin', command);
  const { code, stdout, stderr } = await attempt(project, program, args, { env });
  return `${stdout}${stderr}exit code ${code}\n`;
}
