import { fromWorker, lastValueFrom, of, parallelMap, range, singlePool, take, task, toArray } from 'millrace';
import bundledUrl from './bundled.ts?worker&url';

const plain = (name) => task(new URL('./plain.js', import.meta.url), name);
const all = (stream) => lastValueFrom(stream.pipe(toArray()));
const pool = singlePool();
const call = (work, input, options) => lastValueFrom(of(input).pipe(parallelMap(work, { pool, ...options })));

globalThis.scenarios = {
  squares: () => all(range(0, 2000).pipe(parallelMap(plain('square')))),
  where: () => call(plain('where')),
  async transfer() {
    const bytes = Uint8Array.of(0, 5);
    return { result: [...(await call(plain('invert'), bytes, { transfer: true }))], left: bytes.length };
  },
  error: () =>
    call(plain('fail')).catch(({ name, message, cause }) => ({ name, message, cause: String(cause) })),
  missing: () => call(task('/nowhere.js')).catch(String),
  crash: async () => [await call(plain('crash')).catch(String), await call(plain('square'), 3)],
  quit: async () => [await call(plain('quit')).catch(String), await call(plain('square'), 3)],
  chat: () => call(plain('chat')),
  spin: () => all(fromWorker(plain('burstThenSpin'), undefined, { pool }).pipe(take(3))),
  async endless() {
    const values = await all(
      fromWorker(plain('naturals'), undefined, { pool, highWaterMark: Infinity }).pipe(take(3)),
    );
    return { values, closed: await call(plain('timesClosed')) };
  },
  async lead() {
    let lead = 0;
    for await (const n of fromWorker(task(bundledUrl, 'naturals'), undefined, { pool, highWaterMark: 16 })) {
      lead = Math.max(lead, (await call(task(bundledUrl, 'producedSoFar'))) - (n + 1));
      if (n === 100) return lead;
    }
  },
};
