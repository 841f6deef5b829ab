import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Queue } from '../index';

describe('Queue', () => {
  it('acts as an array does, while it wraps and grows', () => {
    const steps = fc.array(
      fc.oneof(
        { weight: 12, arbitrary: fc.nat() },
        { weight: 8, arbitrary: fc.constant('shift') },
        { weight: 1, arbitrary: fc.constant('clear') },
      ),
      { size: 'large' },
    );
    fc.assert(
      fc.property(steps, (list) => {
        const queue = new Queue();
        const model = [];
        for (const step of list) {
          if (step === 'clear') {
            queue.clear();
            model.length = 0;
          } else if (step !== 'shift') {
            queue.push(step);
            model.push(step);
          } else if (model.length) expect(queue.shift()).toBe(model.shift());
        }
        expect(Array.from({ length: queue.size }, (_, index) => queue.at(index))).toEqual(model);
      }),
      { seed: 1 },
    );
  });
});
