import { defineConfig } from 'vitest/config';

// The trials run programs that were written for RxJS, first on it and then on the drop-in, in scratch folders.
// They are apart from `npm test` because they need the npm registry and Chromium.
export default defineConfig({
  root: import.meta.dirname,
  test: {
    include: ['trials/*.trial.js'],
    globalSetup: '../packaging/harness/setup.js',
    // Angular's trial takes longer than the others together, so they run beside it.
    maxWorkers: 2,
    // Longer than a command may run, so that one which hangs is stopped, and its output shown.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // Deleting the installed projects can take longer than the default allows.
    teardownTimeout: 120_000,
  },
});
