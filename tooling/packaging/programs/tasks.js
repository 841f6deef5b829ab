import { isMainThread } from 'node:worker_threads';

export function square(n) {
  if (isMainThread) throw new Error('A task must run on another thread.');
  return n * n;
}
