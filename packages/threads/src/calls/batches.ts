import { argumentError, captureContext, type Context, type Flow, Queue } from '@millrace/core/kit';
import { uncloneableInput, unpackError } from '../errors';
import { buffersIn } from '../inside/buffers-in';
import type { Pool } from '../pools/pool';
import type { JobHandle, Thread } from '../pools/thread';
import type { End } from '../protocol';
import type { Task } from '../task';

/** A batch should take about this long: enough to pay for its two messages, too little to be felt. */
const BATCH_MS = 1;
const LARGEST_BATCH = 1024;

export interface BatchSettings<In> {
  task: Task<In, unknown>;
  pool: Pool;
  transfer: boolean | ((input: In) => readonly object[]);
}

export interface Call {
  state: 'pending' | 'returned' | 'threw';
  /** The input while it is pending, and then the result or the error. */
  value: unknown;
  /** The async context in which the input came. */
  readonly context: Context | undefined;
}

/** Makes the call for an input that has just come. */
export function callFor(input: unknown): Call {
  return { state: 'pending', value: input, context: captureContext() };
}

/** Calls `work` in the async context in which the call's input came. */
export function inContextOf<R>(call: Call, work: (call: Call) => R): R {
  return call.context ? call.context.runInAsyncScope(work, undefined, call) : work(call);
}

/** Whose calls they are. */
export interface CallOwner {
  settle(call: Call, state: Call['state'], value: unknown): void;
  reject(call: Call, error: unknown): void;
  /** Called when a batch is over. */
  drain(): void;
}

/** Takes one subscription's calls to threads and back, in batches that it sizes by how long they take. */
export class Batches<In> {
  /** How many calls the next batch may have. */
  size = 1;
  /** Calls that a thread handed back without running them. They go before new inputs. */
  readonly handedBack = new Queue<Call>();
  readonly running = new Set<JobHandle>();

  /** @param flow - cancels the batches when it closes */
  constructor(
    private readonly settings: BatchSettings<In>,
    private readonly flow: Flow,
    private readonly owner: CallOwner,
  ) {
    flow.add(() => {
      for (const job of this.running) job.cancel();
    });
  }

  send(thread: Thread, calls: Call[]): void {
    const { task, transfer } = this.settings;
    const inputs = calls.map((call) => call.value as In);
    let moved;
    try {
      moved = this.toMove(calls[0]);
    } catch (error) {
      return this.owner.reject(calls[0], error);
    }
    if (this.flow.closed) return;
    let answered = 0;
    try {
      const job = thread.start(
        { kind: 'call', url: task.url, exportName: task.exportName, inputs, transfer: transfer === true },
        moved,
        {
          receive: (results, end) => {
            for (const result of results) this.owner.settle(calls[answered++], 'returned', result);
            if (!end) return;
            this.running.delete(job);
            this.conclude(calls, answered, end);
            this.owner.drain();
          },
          fail: (error) => {
            this.running.delete(job);
            this.owner.reject(calls[answered], error);
            this.owner.drain();
          },
        },
      );
      this.running.add(job);
    } catch (error) {
      if (calls.length === 1) return this.owner.reject(calls[0], uncloneableInput('parallelMap', error));
      // The inputs before the one at fault still deserve their results.
      this.size = 1;
      for (const call of calls) this.handedBack.push(call);
    }
  }

  /** With `transfer`, a batch has one input. */
  private toMove(call: Call): readonly object[] | undefined {
    const { transfer } = this.settings;
    if (!transfer) return undefined;
    const list: unknown =
      transfer === true
        ? buffersIn(call.value).movable
        : inContextOf(call, ({ value }) => transfer(value as In));
    if (Array.isArray(list)) return list as object[];
    throw argumentError('parallelMap', 'what transfer returns', 'an array, such as [bytes.buffer]', list);
  }

  private conclude(calls: Call[], answered: number, { error, elapsed }: End): void {
    if (error) return this.owner.reject(calls[answered], unpackError(error));
    for (const call of calls.slice(answered)) this.handedBack.push(call);
    // An input whose buffers have moved could not be handed back.
    if (this.settings.transfer || !this.settings.pool.reusesThreads) return;
    // Growth is gradual, because a few quick calls prove little and some hosts' clocks are coarse.
    const fitting = Math.floor((answered * BATCH_MS) / elapsed!);
    this.size = Math.max(1, Math.min(fitting, this.size * 2, LARGEST_BATCH));
  }
}
