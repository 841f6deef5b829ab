import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { checksum, count } from './work.js';

const threads = availableParallelism();
const pool = new Piscina({
  filename: new URL('work.js', import.meta.url).href,
  minThreads: threads,
  maxThreads: threads,
});

// Several tasks wait for each thread, so none idles. Submitting all at once would only add a long queue's cost.
const scenario = (name) => async (size) => {
  const results = new Array(size);
  const inputs = count(size);
  const submit = async () => {
    for (const n of inputs) results[n] = await pool.run(n, { name });
  };
  await Promise.all(Array.from({ length: 64 * threads }, submit));
  return results.reduce(checksum, 0);
};

export const heavyTasks = scenario('heavy');
export const tinyTasks = scenario('tiny');
