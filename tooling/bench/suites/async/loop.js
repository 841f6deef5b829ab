import { count, double } from './work.js';

export async function oneAtATime(size) {
  let total = 0;
  for (const n of count(size)) total += await double(n);
  return total;
}
