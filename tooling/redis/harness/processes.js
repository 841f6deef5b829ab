import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { jobs, numbers } from './site.js';

let started = 0;

/** Runs `programs/<name>.js` with a plan, and resolves when it is connected. */
export async function startProgram(name, { kind, address }, plan) {
  const program = path.join(import.meta.dirname, `../programs/${name}.js`);
  const child = fork(program, [JSON.stringify({ kind, address, ...plan })], { execArgv: ['--expose-gc'] });
  const exit = once(child, 'exit');
  onTestFinished(() => child.kill('SIGKILL') && exit);
  const next = (type) =>
    new Promise((resolve) => child.on('message', (message) => type in message && resolve(message[type])));
  const holding = next('holding');
  await Promise.race([next('ready'), exit.then(() => Promise.reject(new Error(`${name} did not start`)))]);
  return {
    exit,
    holding,
    tell: (order) => child.send(order),
    kill: () => child.kill('SIGKILL') && exit,
    /** Asks it to stop, and checks that it then exits by itself. */
    async stop(order = 'stop') {
      child.send(order);
      expect(await exit).toEqual([0, null]);
    },
    heap: () => child.send('heap') && next('heap'),
  };
}

/** Starts a consumer process for each plan. `handled()` gives the numbers whose handler has succeeded in it. */
export function startConsumers(site, plans) {
  return Promise.all(
    plans.map(async (plan) => {
      const name = `consumer-${++started}`;
      const log = path.join(site.folder, name);
      const options = { ...jobs, consumer: name, ...plan.options };
      const handled = () => readFileSync(log, 'utf8').split('\n').slice(0, -1).map(Number);
      return { name, handled, ...(await startProgram('consumer', site, { ...plan, options, log })) };
    }),
  );
}

/** The consumer whose handler has reached the plan's `holdAt`, and the entry's ID. */
export const holderAmong = (consumers) =>
  Promise.race(consumers.map(async (consumer) => ({ holder: consumer, id: await consumer.holding })));

/** Which of the numbers below `count` were never handled, and which more than once. */
export function audit(consumers, count) {
  const times = new Uint32Array(count);
  for (const consumer of consumers) for (const n of consumer.handled()) times[n]++;
  const all = numbers(count);
  return { missed: all.filter((n) => !times[n]), repeated: all.filter((n) => times[n] > 1) };
}
