import type { Cluster, Redis } from 'ioredis';
import { ackAfter, from, fromRedisStream, map, type Observable, of, toRedisStream } from 'millrace';
import type { createClient, createCluster, RedisClientType } from 'redis';
import { expectTypeOf } from 'vitest';

declare const client:
  Redis | Cluster | RedisClientType | ReturnType<typeof createClient> | ReturnType<typeof createCluster>;

interface Order {
  id: string;
  note?: string;
}
declare const orders: Order[];

const deliveries = fromRedisStream(client, { key: 'orders', group: 'billing' });
expectTypeOf(deliveries.pipe(ackAfter(({ id }) => id))).toEqualTypeOf<Observable<string>>();
expectTypeOf(deliveries.pipe(ackAfter(() => Promise.resolve(1)))).toEqualTypeOf<Observable<number>>();
expectTypeOf(deliveries.pipe(ackAfter(() => of(1)))).toEqualTypeOf<Observable<number>>();
deliveries.pipe(
  map((delivery) => ({ ...delivery, total: Number(delivery.fields.total) })),
  ackAfter(({ total }) => total, { onError: (_, { total }) => expectTypeOf(total).toBeNumber() }),
);

expectTypeOf(from(orders).pipe(toRedisStream(client, { key: 'orders' }))).toEqualTypeOf<Promise<void>>();
// @ts-expect-error Fields are strings.
void of({ total: 1 }).pipe(toRedisStream(client, { key: 'orders' }));
// @ts-expect-error A value has fields.
void of('text').pipe(toRedisStream(client, { key: 'orders' }));
// @ts-expect-error A URL is no client.
fromRedisStream('redis://example.com', { key: 'orders', group: 'billing' });
