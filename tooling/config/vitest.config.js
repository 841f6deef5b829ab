import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('../..', import.meta.url));

export default defineConfig({
  root,
  resolve: {
    // Tests import the sources. Those that need built packages start a process or a bundler. The drop-in
    // is the exception: its build is what puts it together, so tests load that.
    alias: [
      { find: /^millrace$/, replacement: `${root}packages/millrace/src/index.ts` },
      { find: /^millrace\/(\w+)$/, replacement: `${root}packages/millrace/src/$1.ts` },
      { find: /^@millrace\/core\/kit$/, replacement: `${root}packages/core/src/kit/index.ts` },
      { find: /^@millrace\/devtools\/inspector$/, replacement: `${root}packages/devtools/src/inspector.ts` },
      { find: /^@millrace\/(?!rxjs$)([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  oxc: { target: 'node20' },
  test: {
    include: ['{packages,apps,tooling}/**/*.test.{ts,js}'],
    exclude: ['**/node_modules/**', '**/*.browser.test.*'],
    // Loading core again for each of several hundred files would take most of the run.
    isolate: false,
    setupFiles: ['tooling/config/vitest.setup.js'],
    restoreMocks: true,
    unstubGlobals: true,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
