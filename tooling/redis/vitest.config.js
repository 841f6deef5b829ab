import { defineConfig } from 'vitest/config';

// The trials run the built packages on servers that they start. They are apart from `npm test` because they
// need `redis-server`.
export default defineConfig({
  root: import.meta.dirname,
  test: {
    include: ['trials/*.trial.js'],
    // A trial's server and consumers keep two cores busy.
    fileParallelism: false,
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 150_000, interval: 20 } },
  },
});
