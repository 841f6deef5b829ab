import { Redis } from 'ioredis';
import { Tally } from '../tally';

/** Adds a chunk's counts, unless they were added before. Both happen in one step, which makes it idempotent. */
const ADD_ONCE = `
if redis.call('GETBIT', KEYS[1], ARGV[1]) == 1 then return end
for i = 2, #ARGV, 2 do redis.call('HINCRBY', KEYS[2], ARGV[i], ARGV[i + 1]) end
redis.call('SETBIT', KEYS[1], ARGV[1], 1)`;

/** What one run keeps in Redis: a stream of numbered chunks, a bit for each that is counted, and the counts. */
export class Job {
  readonly chunks: { key: string; group: string };
  private readonly counted: string;
  private readonly counts: string;

  static async connect(url: string, id: string): Promise<Job> {
    const client = new Redis(url, { lazyConnect: true, disconnectTimeout: 0 });
    try {
      await new Promise((resolve, reject) => void client.on('error', reject).connect().then(resolve, reject));
    } catch (cause) {
      client.disconnect();
      const { message, code } = cause as NodeJS.ErrnoException;
      throw new Error(`cannot connect to Redis: ${message || code}`, { cause });
    }
    return new Job(client, id);
  }

  private constructor(
    readonly client: Redis,
    id: string,
  ) {
    const prefix = `millrace:words:{${id}}`;
    this.chunks = { key: `${prefix}:chunks`, group: 'counters' };
    this.counted = `${prefix}:counted`;
    this.counts = `${prefix}:counts`;
  }

  /** The producer keeps pace with the groups that exist, so this one must exist before the first chunk. */
  async create(): Promise<void> {
    await this.client.xgroup('CREATE', this.chunks.key, this.chunks.group, 0, 'MKSTREAM');
  }

  async addOnce(chunk: string, tally: Tally): Promise<void> {
    await this.client.call('eval', [ADD_ONCE, 2, this.counted, this.counts, chunk, ...[...tally].flat()]);
  }

  chunksCounted(): Promise<number> {
    return this.client.bitcount(this.counted);
  }

  async tally(): Promise<Tally> {
    // A scan may give a field twice.
    const counts = new Map<string, string>();
    for await (const page of this.client.hscanStream(this.counts, { count: 1000 }) as AsyncIterable<
      string[]
    >) {
      for (let i = 0; i < page.length; i += 2) counts.set(page[i], page[i + 1]);
    }
    const tally = new Tally();
    for (const [word, count] of counts) tally.count(word, Number(count));
    return tally;
  }

  async remove(): Promise<void> {
    await this.client.unlink(this.chunks.key, this.counted, this.counts);
  }
}
