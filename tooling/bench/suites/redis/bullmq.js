import { Queue, Worker } from 'bullmq';
import { IN_FLIGHT, key } from './stream.js';

export function fill(connection, size) {
  const job = (_, n) => ({ name: 'job', data: { n: String(n) }, opts: { removeOnComplete: true } });
  return withQueue(connection, (queue) => queue.addBulk(Array.from({ length: size }, job)));
}

export function drain(connection, size, handle) {
  const worker = new Worker(key, ({ data }) => handle(data), { connection, concurrency: IN_FLIGHT });
  let done = 0;
  return new Promise((resolve, reject) => {
    worker.on('error', reject).on('completed', () => {
      if (++done < size) return;
      // Closing is not timed.
      resolve();
      worker.close().catch(reject);
    });
  });
}

export const unfinished = (connection) =>
  withQueue(connection, (queue) => queue.getJobCountByTypes('waiting', 'active', 'failed'));

async function withQueue(connection, use) {
  const queue = new Queue(key, { connection });
  return use(queue).finally(() => queue.close());
}
