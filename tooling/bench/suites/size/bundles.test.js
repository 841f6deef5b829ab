import { expect, it } from 'vitest';
import { bundles, bundleSize } from './bundles.js';

it.each(bundles)(
  'a bundle of $names is at most $ceiling bytes, and smaller than with RxJS',
  ({ names, ceiling }) => {
    const size = bundleSize('millrace', names);
    expect(size).toBeLessThanOrEqual(ceiling);
    expect(size).toBeLessThan(bundleSize('rxjs', names));
  },
);
