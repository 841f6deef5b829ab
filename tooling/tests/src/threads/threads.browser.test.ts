import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium, openPage } from '../browser/chromium';

const scratch = mkdtempSync(path.join(tmpdir(), 'millrace-threads-'));
const config = {
  root: fileURLToPath(new URL('site', import.meta.url)),
  cacheDir: path.join(scratch, 'cache'),
  logLevel: 'error',
  build: { outDir: path.join(scratch, 'dist') },
  // As for an installed package. Vite would not pre-bundle a linked one.
  optimizeDeps: { include: ['millrace'] },
  preview: { port: 0 },
  server: { port: 0, watch: null },
};
const servers = {
  'a production build': () => build(config).then(() => preview(config)),
  'the development server': () => createServer(config).then((server) => server.listen()),
};

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true });
});

describe.each(Object.keys(servers))('in Chromium, from %s of Vite', (kind) => {
  let server;
  beforeAll(async () => {
    server = await servers[kind]();
  });
  afterAll(() => server?.close());

  async function run(scenario) {
    const page = await openPage(browser, server.resolvedUrls.local[0]);
    return page.evaluate((name) => globalThis.scenarios[name](), scenario);
  }

  test('parallelMap runs on Web Workers, in order', async () => {
    expect(await run('where')).toBe('DedicatedWorkerGlobalScope');
    expect(await run('squares')).toEqual(Array.from({ length: 2000 }, (_, n) => n * n));
  });

  test('buffers move', async () => {
    expect(await run('transfer')).toEqual({ result: [255, 250], left: 0 });
  });

  test('an error keeps its name and cause', async () => {
    expect(await run('error')).toEqual({
      name: 'QuotaError',
      message: 'over quota',
      cause: 'RangeError: too many',
    });
  });

  test('a missing module is named', async () => {
    expect(await run('missing')).toMatch(/cannot load the module http.*nowhere\.js/);
  });

  test('a thread with an uncaught error is replaced', async () => {
    expect(await run('crash')).toEqual([expect.stringMatching(/died.*over quota/), 9]);
  });

  test('a thread that closes itself is replaced', async () => {
    expect(await run('quit')).toEqual([expect.stringMatching(/died: it called close/), 9]);
  });

  test("a task's own message is ignored", async () => {
    expect(await run('chat')).toBe('answer');
  });

  test('values leave a thread that never rests', async () => {
    expect(await run('spin')).toEqual([1, 2, 3]);
  });

  test('an endless generator is closed once', async () => {
    expect(await run('endless')).toEqual({ values: [0, 1, 2], closed: 1 });
  });

  test('a stream from a bundled module waits for its consumer', async () => {
    const lead = await run('lead');
    expect(lead).toBeGreaterThan(0);
    expect(lead).toBeLessThanOrEqual(16);
  });
});
