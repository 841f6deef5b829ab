import { hasRedisServer, Server } from '../../../redis/harness/server.js';
import { runProcess } from '../../harness/measure.js';
import { figure, printTable, printTarget, trimmedMean } from '../../harness/report.js';

/** Each contender is a module and a client. BullMQ gets fewer jobs, so that its rounds take about as long. */
const contenders = [
  { title: 'Millrace', name: 'millrace', client: 'ioredis', share: 1 },
  { title: 'hand-written loop', name: 'loop', client: 'ioredis', share: 1 },
  { title: 'BullMQ', name: 'bullmq', client: 'ioredis', share: 0.1 },
  { title: 'Millrace', name: 'millrace', client: 'redis', share: 1 },
  { title: 'hand-written loop', name: 'loop', client: 'redis', share: 1 },
];

export default async function redis({ jobs = 100_000, passes = 5 } = {}) {
  if (!hasRedisServer()) {
    return console.log('\n### Tiny jobs through Redis\n\nSKIPPED: there is no redis-server on the PATH.\n');
  }
  const rates = contenders.map(() => []);
  const server = new Server();
  try {
    await server.start();
    for (let pass = 0; pass < passes; pass++) {
      for (const [i, { name, client, share }] of contenders.entries()) {
        const args = [name, client, server.path, String(jobs * share)];
        rates[i].push(runProcess(new URL('rate.js', import.meta.url), args));
      }
    }
  } finally {
    await server.remove();
  }

  const means = rates.map(trimmedMean);
  printTable(
    'Tiny jobs through Redis: one consumer drains a full queue, over a Unix socket',
    ['library', 'client', 'jobs a second'],
    contenders.map(({ title, client }, i) => [title, client, figure(means[i])]),
  );
  const [ours, loop, bullmq, oursOnRedis, loopOnRedis] = means;
  printTarget('rate relative to the loop, with ioredis', ours / loop, { atLeast: 0.8 });
  printTarget('rate relative to the loop, with redis', oursOnRedis / loopOnRedis, { atLeast: 0.8 });
  printTarget('rate relative to BullMQ', ours / bullmq, { atLeast: 3 });
}
