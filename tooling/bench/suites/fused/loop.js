// The chains as one would write them for speed: with the arithmetic in the loop, and no call.
import { numbers } from '../streams/work.js';

export function shortChain(size) {
  const values = numbers(size);
  let total = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value % 2 === 0) total = (total + (value + 1)) | 0;
  }
  return total;
}

export function longChain(size) {
  const values = numbers(size);
  let previous = -1;
  let toSkip = 10;
  let toTake = size;
  let running = 0;
  let total = 0;
  for (let index = 0; index < values.length && toTake > 0; index++) {
    const raised = values[index] + 1;
    if (raised % 3 === 0) continue;
    const value = raised >> 2;
    if (value === previous) continue;
    previous = value;
    if (toSkip-- > 0) continue;
    running = (running + value) & 0xffff;
    toTake--;
    total = (total + running) | 0;
  }
  return total;
}
