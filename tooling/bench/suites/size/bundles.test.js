import { expect, it } from 'vitest';
import { bundles, bundleSize } from './bundles.js';

it.each(bundles)('a bundle of $names is at most $ceiling bytes', ({ names, ceiling }) => {
  expect(bundleSize('millrace', names)).toBeLessThanOrEqual(ceiling);
});
