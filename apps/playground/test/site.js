import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { launchChromium, openPage } from '../../../tooling/tests/src/browser/chromium';

const root = path.resolve(import.meta.dirname, '..');

/** Options for `expect.poll` that suit a busy machine. */
export const PATIENTLY = { timeout: 30_000 };

/** Serves a production build to Chromium for the tests of one file, and returns a function that opens it. */
export function useSite() {
  const outDir = mkdtempSync(path.join(tmpdir(), 'millrace-playground-'));
  const config = { root, logLevel: 'error', build: { outDir, emptyOutDir: true }, preview: { port: 0 } };
  let server, browser;
  beforeAll(async () => {
    await build(config);
    [server, browser] = await Promise.all([preview(config), launchChromium()]);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(outDir, { recursive: true });
  });
  return (hash = '') => openPage(browser, server.resolvedUrls.local[0] + hash);
}
