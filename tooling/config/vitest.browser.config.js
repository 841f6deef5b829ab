import { defineConfig } from 'vitest/config';
import base from './vitest.config.js';

// The tests that drive Chromium. They are apart so that `npm test` needs only Node.
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['{packages,apps,tooling}/**/*.browser.test.ts'],
    exclude: ['**/node_modules/**'],
    // A browser keeps every core busy by itself.
    fileParallelism: false,
  },
});
