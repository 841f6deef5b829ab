import { checksum, count, heavy } from './work.js';

export function heavyTasks(size) {
  let sum = 0;
  for (const n of count(size)) sum = checksum(sum, heavy(n));
  return sum;
}
