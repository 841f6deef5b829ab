export { ackAfter, type AckAfterOptions } from './ack-after';
export type * from './connection/clients';
export type { Acknowledgeable, RedisDelivery } from './consumer/delivery';
export { fromRedisStream, type FromRedisStreamOptions } from './from-redis-stream';
export { toRedisStream, type ToRedisStreamOptions } from './to-redis-stream';
