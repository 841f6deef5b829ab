// Handles entries, and logs the number of each before it is acknowledged. The plan may name an entry at which it
// waits for the order `release` (`holdAt`), one that throws (`failAt`), and one that kills it (`crashAt`).
import { once } from 'node:events';
import { openSync, writeSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { ackAfter, fromEvent, fromRedisStream, takeUntil } from 'millrace';
import { client, finish, orders, plan } from './plan.js';

const { options, concurrency = 1, duration, holdAt, failAt, crashAt } = plan;
const log = openSync(plan.log, 'a');

async function handle({ id, fields, deliveries }) {
  const n = Number(fields.n);
  if (n === holdAt && deliveries === 1) {
    process.send({ holding: id });
    await once(orders, 'release');
  }
  if (n === failAt) throw new RangeError('planned');
  if (n === crashAt) process.kill(process.pid, 'SIGKILL');
  if (duration) await setTimeout(duration);
  writeSync(log, `${n}\n`);
}

function onError(error) {
  if (error.message !== 'planned') throw error;
}

const subscription = fromRedisStream(client, options)
  .pipe(takeUntil(fromEvent(orders, 'stop')), ackAfter(handle, { concurrency, onError }))
  .subscribe({ complete: finish });

orders.on('unsubscribe', () => {
  subscription.unsubscribe();
  finish();
});
