import { expect, it } from 'vitest';
import { fromRedisStream } from './from-redis-stream';
import { toRedisStream } from './to-redis-stream';

/** Enough to get past the check of the client. Nothing here connects. */
const client = { options: {}, call: expect.unreachable, duplicate: expect.unreachable };
const names = { key: 'orders', group: 'billing' };

it.each([undefined, 'redis://example.com', Promise.resolve(client), {}])('%s is no client', (other) => {
  for (const call of [fromRedisStream, toRedisStream]) {
    expect(() => call(other, names)).toThrow(`${call.name}: client must be a client or a cluster of ioredis`);
  }
});

it.each([
  ['orders', 'options must be an object, but got "orders"'],
  [{ group: 'billing' }, 'key must be a non-empty string, but got undefined'],
  [{ ...names, group: '' }, 'group must be a non-empty string'],
  [{ ...names, consumer: 7 }, 'consumer must be a non-empty string'],
  [{ ...names, start: 'latest' }, `start must be an entry's ID or "$"`],
  [{ ...names, maxInFlight: 0 }, 'maxInFlight must be at least 1'],
  [{ ...names, claimAfter: '30s' }, 'claimAfter must be a number'],
  [{ ...names, maxDeliveries: 1.5 }, 'maxDeliveries must be a whole number'],
  [{ ...names, deadLetterKey: 'orders' }, 'deadLetterKey must be another key than key'],
])('fromRedisStream rejects %j', (options, message) => {
  expect(() => fromRedisStream(client, options)).toThrow(`fromRedisStream: ${message}`);
});

it.each([
  [undefined, 'options must be an object'],
  [{}, 'key must be a non-empty string'],
  [{ key: 'orders', maxLag: 0 }, 'maxLag must be at least 1'],
  [{ key: 'orders', trim: 'false' }, 'trim must be a boolean'],
  [{ key: 'orders', signal: new AbortController() }, 'signal must be an AbortSignal'],
])('toRedisStream rejects %j', (options, message) => {
  expect(() => toRedisStream(client, options)).toThrow(`toRedisStream: ${message}`);
});
