// Whole programs, on the built packages.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { briefly, linesOf } from './debugging.js';

const cwd = import.meta.dirname;
const DEBUG = ['--import', 'millrace/debug'];
const at = (file, tag) => `fixtures/${linesOf(new URL(`fixtures/${file}`, import.meta.url))(tag)}:`;
// With the workspace's `paths`, tsx would load the sources.
const env = {
  ...process.env,
  TSX_TSCONFIG_PATH: fileURLToPath(new URL('../../../../tsconfig.base.json', import.meta.url)),
};

const node = (...args) =>
  new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, env, timeout: 50_000 }, (error, _, stderr) =>
      resolve({ code: error?.code ?? 0, stderr }),
    );
  });

it('under tsx, reports the pause that is held at exit, with the line as it was written', async () => {
  expect(await node('--import', 'tsx', 'fixtures/hangs.ts')).toEqual({ code: 0, stderr: '' });
  const { code, stderr } = await node('--import', 'tsx', ...DEBUG, 'fixtures/hangs.ts');
  expect(code).toBe(0);
  expect(stderr.match(/Millrace stall: .*/g)).toEqual([
    `Millrace stall: concatMap at ${at('hangs.ts', 'stuck')}5 holds a pause.`,
  ]);
  expect(stderr).toContain('about to exit');
  expect(stderr).toContain('range → map');
});

it('reports a top-level loop that never goes on', async () => {
  const { code, stderr } = await node(...DEBUG, 'fixtures/waits.js');
  expect(code).toBe(13);
  expect(stderr).toContain(`for await at ${at('waits.js', 'loop')}`);
});

it.each(['subscribe', 'lastValueFrom'])(
  'prints an error that %s leaves unhandled with its trace',
  async (way) => {
    const { code, stderr } = await node(...DEBUG, 'fixtures/fails.js', way);
    expect(code).toBe(1);
    expect(stderr).toContain('TimeoutError: Timeout has occurred');
    expect(stderr).toContain(`Raised in timeout at ${at('fails.js', 'timeout')}3\n`);
    expect(briefly(stderr)).toMatch(new RegExp(`through map at fails.js:\\d+\n  through ${way} at fails.js`));
  },
);

it('exits while the inspector listens and a page is connected', async () => {
  const child = spawn(process.execPath, [...DEBUG, 'fixtures/serves.js'], { cwd });
  onTestFinished(() => child.kill());
  const { host, hostname, port, search } = new URL(String(await once(child.stdout, 'data')));
  const socket = connect(port, hostname).on('error', () => {});
  onTestFinished(() => socket.destroy());
  // The second request is never finished, so no keep-alive timeout ends the connection.
  socket.write(`GET /drawing${search} HTTP/1.1\r\nHost: ${host}\r\n\r\nGET / HTTP/1.1\r\n`);
  expect(String(await once(socket, 'data'))).toContain('200 OK');
  child.stdin.end();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

it('a bundler keeps the import of millrace/debug, and leaves devtools out without it', () => {
  const bundle = (contents) =>
    buildSync({
      stdin: { contents, resolveDir: cwd },
      tsconfigRaw: {},
      bundle: true,
      format: 'esm',
      write: false,
    }).outputFiles[0].text;
  expect(bundle(`import 'millrace/debug';`)).toMatch(/^startDebugging\(\);$/m);
  expect(bundle(`export { map, of } from 'millrace';`)).not.toContain('devtools/dist');
});
