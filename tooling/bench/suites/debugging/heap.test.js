import { expect, it } from 'vitest';
import { runProcess } from '../../harness/measure.js';

it('with debugging on, finished subscriptions and inners leave nothing on the heap', () => {
  const [early, late] = runProcess(new URL('heap.js', import.meta.url), ['100000'], ['--expose-gc']);
  // The least that one could leave is a pointer.
  expect((late - early) / 90_000).toBeLessThan(4);
});
