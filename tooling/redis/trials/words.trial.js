import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startRelay } from '../harness/relay.js';
import { numbers, startSite } from '../harness/site.js';

const job = path.resolve(import.meta.dirname, '../../../apps/playground/dist/cli/words.js');
const run = promisify(execFile);
const text = numbers(40_000)
  .map((n) => `The constructor of w${n % 5000} isn't Café ${n % 97 ? '' : '今天天气'}\r\n`)
  .join('');

/** Starts the job. Its `outcome` leaves out the last line, which has the time and the memory. */
function count(...args) {
  const done = run(process.execPath, [job, ...args]);
  onTestFinished(() => void done.child.kill('SIGKILL'));
  const outcome = done
    .catch((error) => error)
    .then(({ code = 0, stdout, stderr }) => ({ code, stderr, rows: stdout.split('\n').slice(0, -2) }));
  return { child: done.child, outcome };
}

async function start(content = text) {
  const site = await startSite('ioredis');
  const file = path.join(site.folder, 'text.txt');
  writeFileSync(file, content);
  await site.admin.set('other', 'kept');
  const local = await count(file).outcome;
  expect(local).toMatchObject({ code: 0, stderr: '' });
  const expectNoTrace = async () => expect(await site.admin.keys('*')).toEqual(['other']);
  return { ...site, file, local, expectNoTrace };
}

it.each([
  ['a text', text],
  ['an empty file', ''],
  ['one line of many words', numbers(200_000).join(' ')],
])('counts %s as the local run does, and removes its keys', async (_, content) => {
  const { address, file, local, expectNoTrace } = await start(content);
  expect(await count('--redis', address.path, '--workers', '2', file).outcome).toEqual(local);
  await expectNoTrace();
});

it('counts the same when a worker is killed with chunks that are counted and not acknowledged', async () => {
  const site = await start();
  const relay = await startRelay(site);
  const mend = relay.loseAll(/xack/);
  const { child, outcome } = count('--redis', relay.address.path, '--workers', '1', '-');
  child.stdin.write(text);
  await expect.poll(() => site.admin.keys('*:counted')).toHaveLength(1);
  const [key] = await site.admin.keys('*:chunks');
  const pid = Number(/pid-(\d+)/.exec(await site.admin.xinfo('CONSUMERS', key, 'counters'))[1]);
  process.kill(pid, 'SIGKILL');
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH'), 60_000);
  expect((await site.group(key)).pending).toBeGreaterThan(0);
  mend();
  await site.drained(key);
  child.stdin.end();
  expect(await outcome).toEqual(site.local);
  await site.expectNoTrace();
});

it('removes its keys when it is interrupted', async () => {
  const { address, admin, expectNoTrace } = await start();
  const { child, outcome } = count('--redis', address.path, '--workers', '2', '-');
  child.stdin.on('error', () => {}).write(text);
  await expect.poll(() => admin.keys('*:counts')).toHaveLength(1);
  child.kill('SIGINT');
  expect(await outcome).toEqual({ code: 1, stderr: 'words: stopped by SIGINT\n', rows: [] });
  await expectNoTrace();
});

it.each([
  ['a file is missing', [], /missing.txt: no such file/, ['missing.txt']],
  ['a worker fails', ['-hincrby'], /can't run this command/, []],
  ['the login is refused', ['resetpass', '>secret'], /cannot connect to Redis: NOAUTH/, []],
])('fails in one line, and leaves no key, when %s', async (_, rules, message, more) => {
  const { address, admin, file, expectNoTrace } = await start();
  await admin.acl('SETUSER', 'default', ...rules);
  const { code, stderr } = await count('--redis', address.path, '--workers', '1', file, ...more).outcome;
  expect([code, stderr.split('\n')]).toEqual([1, [expect.stringMatching(message), '']]);
  await expectNoTrace();
});
