import { describe, expect, it } from 'vitest';
import { bundles, bundleSize } from './bundles.js';

describe.each(bundles)('a bundle of $title', ({ names, ceilings }) => {
  it.each(Object.entries(ceilings))('from %s is at most %i bytes', (library, ceiling) => {
    expect(bundleSize(library, names)).toBeLessThanOrEqual(ceiling);
  });
});
