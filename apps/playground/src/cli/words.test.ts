import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, it, onTestFinished } from 'vitest';

const job = path.resolve(import.meta.dirname, '../../dist/cli/words.js');
const cwd = mkdtempSync(path.join(tmpdir(), 'millrace-words-'));
afterAll(() => rmSync(cwd, { recursive: true }));

mkdirSync(path.join(cwd, 'folder'));
writeFileSync(path.join(cwd, 'many.txt'), 'The cat\r\nand the dog. '.repeat(20_000) + 'k j i h g f e d c b');
writeFileSync(path.join(cwd, 'legacy.txt'), Buffer.from('one\nc\x9cur', 'latin1'));

function run(args, options?) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [job, ...args], {
    cwd,
    encoding: 'utf8',
    ...options,
  });
  return {
    status,
    stderr,
    rows: stdout
      .split('\n')
      .map((row) => row.trim())
      .filter(Boolean),
  };
}

const cost = expect.stringMatching(/^[\d.]+ MB in [\d.]+ s, [\d.]+ MB\/s, peak memory [\d.]+ MB$/);

it('prints the ten most frequent words, the throughput and the peak memory', () => {
  const top = [
    '40,000  the',
    '20,000  and',
    '20,000  cat',
    '20,000  dog',
    ...[...'bcdefg'].map((word) => `1  ${word}`),
  ];
  expect(run(['many.txt'])).toEqual({
    status: 0,
    stderr: '',
    rows: [...top, '100,010 words, 14 distinct', cost],
  });
});

it('reads standard input, beside files', () => {
  const input = Buffer.from('\uFEFFCœur', 'utf16le');
  const { rows } = run(['-', 'legacy.txt', '--encoding', 'windows-1252'], { input });
  expect(rows).toEqual(['2  cœur', '1  one', '3 words, 2 distinct', cost]);
});

it('counts nothing in empty input', () => {
  expect(run(['-'], { input: '' })).toEqual({ status: 0, stderr: '', rows: ['0 words, 0 distinct', cost] });
});

it("reads the repository's sources when given no file", () => {
  expect(run([]).rows).toContainEqual(expect.stringMatching(/ {2}const$/));
});

it('explains itself', () => {
  expect(run(['--help'])).toMatchObject({
    status: 0,
    rows: expect.arrayContaining([expect.stringMatching(/^Usage/)]),
  });
});

it.each([
  [['missing.txt'], 'missing.txt: no such file or directory'],
  [['folder'], 'folder: is a folder, not a file'],
  [['many.txt', 'legacy.txt'], 'legacy.txt: line 2 is not valid utf-8. Set --encoding to'],
  [['--encoding', 'klingon', 'many.txt'], '--encoding must be a known encoding'],
  [['--encoding'], '--encoding <value>'],
  [['--workers', '2', 'many.txt'], '--workers needs --redis'],
  [['--redis', ''], '--redis must be a URL'],
  [['--redis', 'redis://'], '--redis must be a URL'],
  [['--redis', 'http://example.com'], '--redis must be a URL'],
  [['--redis', path.join(cwd, 'socket'), '--workers', '0'], '--workers must be a whole number from 1 to'],
  [['--redis', path.join(cwd, 'socket'), '--workers', 'two'], '--workers must be a whole number from 1 to'],
  [['--redis', path.join(cwd, 'socket'), 'many.txt'], 'cannot connect to Redis: connect ENOENT'],
  [['--fast'], "Unknown option '--fast'"],
])('fails in one line on %j', (args, message) => {
  const { status, stderr, rows } = run(args);
  expect([status, rows, stderr.split('\n')]).toEqual([1, [], [expect.stringContaining(message), '']]);
});

it.skipIf(process.platform === 'win32')('fails on a folder as standard input', () => {
  const folder = openSync(cwd);
  onTestFinished(() => closeSync(folder));
  const stderr = 'words: standard input: is a folder, not a file\n';
  expect(run(['-'], { stdio: [folder] })).toMatchObject({ status: 1, stderr });
});

it('fails on a line that is too long', () => {
  const stderr = expect.stringContaining('standard input: line 1 is too long');
  expect(run(['-'], { input: Buffer.alloc(2 ** 26 + 1, 'a') })).toMatchObject({ status: 1, stderr });
});

it('keeps no chunk alive for the sake of a word in it', () => {
  const line = (n) => `averyveryverylongword${n}${' '.repeat(60_000)}\n`;
  const input = Array.from({ length: 1000 }, (_, n) => line(n)).join('');
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=32' };
  expect(run(['-'], { input, env }).rows).toContain('1,000 words, 1,000 distinct');
});
