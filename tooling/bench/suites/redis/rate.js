// One contender's process. A round fills a queue, and times handling and acknowledging all of it. The first
// round is warm-up.
import assert from 'node:assert/strict';
import { clients } from '../../../redis/harness/clients.js';
import { median } from '../../harness/report.js';

const [name, kind, path, sizeText] = process.argv.slice(2);
const size = Number(sizeText);
const { fill, drain, unfinished } = await import(`./${name}.js`);
const client = await clients[kind].connect({ path }, { maxRetriesPerRequest: null });
const admin = await clients.ioredis.connect({ path });

const rates = [];
for (let round = 0; round < 4; round++) {
  await admin.flushall();
  await fill(admin, size);
  let sum = 0;
  const start = performance.now();
  await drain(client, size, async ({ n }) => void (sum += Number(n)));
  if (round) rates.push((size * 1000) / (performance.now() - start));
  assert.equal(sum, (size * (size - 1)) / 2, `${name} did not handle each job once`);
  assert.equal(await unfinished(admin), 0, `${name} left jobs unacknowledged`);
}
console.log(median(rates));
clients[kind].close(client);
admin.disconnect();
