// Writes an endless stream, until the order `stop`.
import { fromEvent, map, range, takeUntil, toRedisStream } from 'millrace';
import { client, finish, orders, plan } from './plan.js';

await range(0, Infinity).pipe(
  map((n) => ({ n: String(n), text: String(n).padEnd(200, '.') })),
  takeUntil(fromEvent(orders, 'stop')),
  toRedisStream(client, plan.options),
);
finish();
