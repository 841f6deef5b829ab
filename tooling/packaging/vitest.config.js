import { defineConfig } from 'vitest/config';

// The trials install the packages as a user would, in scratch folders. They are apart from `npm test` because
// they need the npm registry.
export default defineConfig({
  root: import.meta.dirname,
  test: {
    include: ['trials/*.trial.js'],
    globalSetup: 'harness/setup.js',
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
