import { argumentError, awaitCleanUp, Backlog, Flow, type Sink } from '@millrace/core/kit';
import { type Command, script } from '../connection/driver';
import { type Link, Outage } from '../connection/link';
import { MAX_FIELDS } from '../connection/lua';
import { Bell, sleep } from '../waiting';
import { APPEND } from './script';

/** The options of `toRedisStream`, checked and complete. The key has its prefix. */
export interface Settings {
  readonly key: string;
  readonly maxLag: number;
  readonly trim: boolean;
}

const NAME = 'toRedisStream';
const MAX_BATCH = 1024;
const MAX_BATCH_CHARACTERS = 2 ** 20;
/** The most milliseconds between two looks at the lag. */
const MAX_POLL = 100;

/** Appends a source's values to a stream. One batch is under way at a time, which keeps them in order. */
export class Writer implements Sink<unknown> {
  readonly flow = new Flow();
  /** Lets the source go, and settles when that has cleaned up. */
  private readonly leave = awaitCleanUp(this.flow, (error) => this.error(error));
  private readonly waiting = new Backlog<string[]>(NAME, this.flow, (error) => this.error(error));
  private readonly changed = new Bell();
  /** Taken from `waiting`, and not yet written. */
  private readonly batch: string[][] = [];
  private failure: { error: unknown } | undefined = undefined;
  private isCancelled = false;
  private written = 0;

  constructor(
    private readonly link: Link,
    private readonly settings: Settings,
  ) {}

  next(value: unknown): void {
    let entry: string[];
    try {
      entry = flatten(value);
    } catch (error) {
      return this.error(error);
    }
    this.waiting.push(entry);
    this.changed.ring();
  }

  error(error: unknown): void {
    this.failure = { error };
    this.complete();
  }

  complete(): void {
    this.changed.ring();
    void this.leave();
  }

  /** Stops at once. What waits is not written. */
  cancel(): void {
    this.isCancelled = true;
    this.link.cut();
    this.complete();
  }

  /** Settles when all has been written and cleaned up. An error of Redis counts before one of the source. */
  async run(): Promise<void> {
    await this.writeAll().catch((error: unknown) => this.error(error));
    this.cancel();
    await this.leave().catch((error: unknown) => (this.failure ??= { error }));
    if (this.failure) throw this.failure.error;
  }

  private async writeAll(): Promise<void> {
    let room = 0;
    while (!this.isCancelled) {
      if (!this.batch.length && !this.waiting.size) {
        if (this.flow.closed) break;
        await this.changed.wait();
        // The connection may have gone meanwhile. A question finds that out without putting a write in doubt.
        room = 0;
      } else if (room) room = await this.write(room);
      else room = await this.waitForRoom();
    }
  }

  private async waitForRoom(): Promise<number> {
    for (let delay = 2; !this.isCancelled; delay = Math.min(2 * delay, MAX_POLL)) {
      const room = Number(await this.link.insist(this.append([]), () => !this.isCancelled));
      if (room) return room;
      await sleep(delay);
    }
    return 0;
  }

  /** Returns the room that is left. */
  private async write(expectedRoom: number): Promise<number> {
    const { batch } = this;
    if (!batch.length) this.fillBatch(Math.min(expectedRoom, MAX_BATCH));
    this.waiting.regulate(false);
    if (this.isCancelled) return 0;
    try {
      const room = Number(await this.link.send(this.append(batch)));
      const { length } = batch.splice(0, room);
      this.written += length;
      return room - length;
    } catch (error) {
      if (!(error instanceof Outage)) throw error;
      if (error.inDoubt) throw this.doubt(error.cause);
      await this.link.backOff();
      return 0;
    }
  }

  private fillBatch(size: number): void {
    const { batch, waiting } = this;
    for (let characters = 0; waiting.size && batch.length < size && characters < MAX_BATCH_CHARACTERS;) {
      const entry = waiting.shift();
      for (const text of entry) characters += text.length;
      batch.push(entry);
    }
  }

  private append(entries: string[][]): Command {
    const { key, maxLag, trim } = this.settings;
    const args = [String(maxLag === Infinity ? 0 : maxLag), String(trim)];
    for (const entry of entries) args.push(String(entry.length), ...entry);
    return script(APPEND, [key], args);
  }

  private doubt(cause: Error): Error {
    const { written, batch } = this;
    const message = `${NAME}: the connection was lost during a write. The first ${written} values arrived, and the next ${batch.length} may have.`;
    return Object.assign(new Error(message, { cause }), { written });
  }
}

/** An entry's names and values, in turn. As a copy, it is safe from a source that reuses its object. */
function flatten(value: unknown): string[] {
  if (typeof value !== 'object' || !value || Array.isArray(value)) {
    throw argumentError(NAME, 'each value', 'an object of strings, and not an array', value);
  }
  const entry: string[] = [];
  for (const [name, text] of Object.entries(value)) {
    if (typeof text !== 'string') throw argumentError(NAME, `the field "${name}"`, 'a string', text);
    entry.push(name, text);
  }
  const count = entry.length / 2;
  if (!count || count > MAX_FIELDS) {
    throw argumentError(NAME, "a value's number of fields", `from 1 to ${MAX_FIELDS}`, count, RangeError);
  }
  return entry;
}
