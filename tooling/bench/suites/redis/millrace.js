import { ackAfter, fromRedisStream, lastValueFrom, take } from 'millrace';
import { group, key } from './stream.js';

export { fill, unfinished } from './stream.js';

export const drain = (client, size, handle) =>
  lastValueFrom(
    fromRedisStream(client, { key, group }).pipe(
      take(size),
      ackAfter(({ fields }) => handle(fields)),
    ),
  );
