import { map, range, toRedisStream } from 'millrace';

export const key = 'jobs';
export const group = 'workers';
/** Millrace's default for `maxInFlight`. Every contender may hold this many jobs. */
export const IN_FLIGHT = 128;

export async function fill(admin, size) {
  await admin.xgroup('CREATE', key, group, 0, 'MKSTREAM');
  await range(0, size).pipe(
    map((n) => ({ n: String(n) })),
    toRedisStream(admin, { key }),
  );
}

export const unfinished = async (admin) => (await admin.xpending(key, group))[0];
