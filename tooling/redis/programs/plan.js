// What every program starts with: its plan, its client, and the orders of the trial.
import { EventEmitter } from 'node:events';
import { clients } from '../harness/clients.js';

export const plan = JSON.parse(process.argv[2]);
export const client = await clients[plan.kind].connect(plan.address);
export const orders = new EventEmitter();

const abandon = () => process.exit(1);
process.on('disconnect', abandon).on('message', (order) => orders.emit(order));
orders.on('heap', () => {
  globalThis.gc();
  process.send({ heap: process.memoryUsage().heapUsed });
});
process.send({ ready: true });

/** Closes what the program itself opened. It exits only if Millrace leaves nothing behind. */
export function finish() {
  clients[plan.kind].close(client);
  process.off('disconnect', abandon).disconnect();
}
