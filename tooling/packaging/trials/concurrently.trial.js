// `concurrently` is a real program written for RxJS 7. Here it runs unchanged, with Millrace installed as `rxjs`.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { save } from '../harness/programs.js';
import { attempt, run } from '../harness/run.js';
import { newProject, tarballOf } from '../harness/scratch.js';
import { parts } from '../harness/workspace.js';

let project;

beforeAll(async () => {
  project = newProject('concurrently');
  await run(project, 'npm', ['install', 'concurrently@9.2.5']);
  const alias = [`dependencies.rxjs=file:${tarballOf('millrace')}`, 'overrides.rxjs=$rxjs'];
  await run(project, 'npm', ['pkg', 'set', ...alias]);
  await run(project, 'npm', ['install', ...parts.map(({ name }) => tarballOf(name))]);
  save(project, 'linger.js', `setTimeout(() => console.log('survived'), 60_000);`);
  save(
    project,
    'answer.js',
    `process.stdin.once('data', (text) => { console.log('got ' + text); process.exit(); });`,
  );
});

async function concurrently(args, options) {
  const bin = path.join(project, 'node_modules/.bin/concurrently');
  const { code, stdout, stderr } = await attempt(project, bin, args, options);
  expect(stderr).toBe('');
  return { code, lines: stdout.trimEnd().split('\n') };
}

it('loads Millrace as its RxJS', () => {
  const require = createRequire(path.join(project, 'node_modules/concurrently/package.json'));
  expect(JSON.parse(readFileSync(require.resolve('rxjs/package.json'), 'utf8')).name).toBe('millrace');
});

it('runs commands side by side, and labels their output', async () => {
  const { code, lines } = await concurrently(['--names', 'a,b', 'echo one', 'echo two']);
  expect([code, lines.sort()]).toEqual([
    0,
    ['[a] echo one exited with code 0', '[a] one', '[b] echo two exited with code 0', '[b] two'],
  ]);
});

it.each([['--group'], ['--max-processes=1']])('keeps them in order with %s', async (option) => {
  expect(await concurrently([option, 'sleep 0.2; echo one', 'echo two'])).toEqual({
    code: 0,
    lines: [
      '[0] one',
      '[0] sleep 0.2; echo one exited with code 0',
      '[1] two',
      '[1] echo two exited with code 0',
    ],
  });
});

it.each([
  ['all', 1],
  ['first', 0],
  ['last', 1],
])('judges --success %s', async (condition, expected) => {
  const { code } = await concurrently(['--max-processes=1', '--success', condition, 'exit 0', 'exit 3']);
  expect(code).toBe(expected);
});

it.each([
  ['--kill-others', 'exit 0'],
  ['--kill-others-on-fail', 'exit 3'],
])('stops the rest with %s', async (option, command) => {
  const { code, lines } = await concurrently([option, command, 'node linger.js']);
  expect([code, lines.slice(1)]).toEqual([
    1,
    ['--> Sending SIGTERM to other processes..', '[1] node linger.js exited with code SIGTERM'],
  ]);
});

it.each(['0', '20', 'exponential'])('restarts a failing command with --restart-after %s', async (delay) => {
  const [failed, restarted] = ['[0] exit 3 exited with code 3', '[0] exit 3 restarted'];
  expect(await concurrently(['--restart-tries', '2', '--restart-after', delay, 'exit 3'])).toEqual({
    code: 1,
    lines: [failed, restarted, failed, restarted, failed],
  });
});

it('prints --timings', async () => {
  const { code, lines } = await concurrently(['--timings', '--names', 'a,b', 'echo one', 'echo two']);
  const rows = lines.filter((line) => /│ [ab] +│ [\d,]+ +│ 0 +│ false +│ echo/.test(line));
  expect([code, rows.length]).toEqual([0, 2]);
});

it('passes input on with --handle-input', async () => {
  const { code, lines } = await concurrently(['--handle-input', 'node answer.js'], { input: '0:ping' });
  expect([code, lines[0]]).toEqual([0, '[0] got ping']);
});

it('runs a --teardown command last', async () => {
  const { code, lines } = await concurrently(['--teardown', 'echo bye', 'echo one']);
  expect([code, lines.at(-1)]).toEqual([0, '--> Teardown command "echo bye" exited with code 0']);
});
