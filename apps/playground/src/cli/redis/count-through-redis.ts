import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { concatWith, defer, filter, map, type Observable, of, toRedisStream } from 'millrace';
import type { Tally } from '../tally';
import { Job } from './job';
import type { Team } from './team';
import { Workers } from './workers';

/** About how many characters a worker gets at once. */
const CHUNK_SIZE = 2 ** 16;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Counts the words in a stream of lines with worker processes. However it ends, it removes its keys. */
export async function countThroughRedis(lines: Observable<string>, { url, size }: Team): Promise<Tally> {
  const id = randomUUID();
  const job = await Job.connect(url, id);
  const run = new AbortController();
  const interrupt = (signal: string): void => run.abort(new Error(`stopped by ${signal}`));
  const workers = new Workers({ WORDS_REDIS: url, WORDS_JOB: id }, (error) => run.abort(error));
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    await job.create();
    for (let i = 0; i < size; i++) workers.add();
    let sent = 0;
    await inChunks(lines).pipe(
      map((text) => ({ chunk: String(sent++), text })),
      toRedisStream(job.client, { key: job.chunks.key, maxLag: 32 * size, trim: true, signal: run.signal }),
    );
    while ((await job.chunksCounted()) < sent) {
      run.signal.throwIfAborted();
      await setTimeout(20);
    }
    return await job.tally();
  } finally {
    // The workers go first, or they would make the keys again.
    await workers.stop();
    await job.remove().catch(({ message }: Error) => {
      console.error(`words: the keys millrace:words:{${id}}:* may be left in Redis: ${message}`);
    });
    job.client.disconnect();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** Joins whole lines. */
function inChunks(lines: Observable<string>): Observable<string> {
  return defer(() => {
    let text = '';
    const take = (): string => {
      const chunk = text;
      text = '';
      return chunk;
    };
    return lines.pipe(
      filter((line) => (text += `${line}\n`).length >= CHUNK_SIZE),
      map(take),
      concatWith(defer(() => of(take()))),
    );
  });
}
