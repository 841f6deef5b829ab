// A worker process of `--redis`. It counts chunks until the process that started it disconnects or dies.
import { ackAfter, fromEvent, fromRedisStream, type RedisDelivery, takeUntil } from 'millrace';
import { Job } from './redis/job';
import { splitWords } from './split-words';
import { Tally } from './tally';

await work().catch(report);

async function work(): Promise<void> {
  const job = await Job.connect(process.env.WORDS_REDIS!, process.env.WORDS_JOB!);
  try {
    // The parent may have finished while this process started.
    if (!process.connected) return;
    const consumer = `pid-${process.pid}`;
    // No chunk may become a dead letter, since the counts would be wrong without it.
    await fromRedisStream(job.client, { ...job.chunks, consumer, claimAfter: 2000, maxDeliveries: Infinity })
      .pipe(
        takeUntil(fromEvent(process, 'disconnect')),
        ackAfter((delivery) => count(job, delivery), { concurrency: 2, onError: report }),
      )
      .forEach(() => undefined);
  } finally {
    job.client.disconnect();
  }
}

/** A worker may die after this and before its acknowledgement. Then the chunk comes again, and adds nothing. */
function count(job: Job, { fields }: RedisDelivery): Promise<void> {
  const tally = new Tally();
  for (const line of fields.text.split('\n')) for (const word of splitWords(line)) tally.count(word, 1);
  return job.addOnce(fields.chunk, tally);
}

/** The parent ends the job. */
function report(error: unknown): void {
  if (process.connected) process.send!((error as Error).message, () => undefined);
}
