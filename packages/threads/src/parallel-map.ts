import { config, type OperatorFunction, type QueueOptions } from '@millrace/core';
import {
  argumentError,
  Backlog,
  flushResults,
  ForwardingSink,
  operator,
  Queue,
  readCount,
  readHighWaterMark,
  type Sink,
  takesResults,
  Wakeup,
  whenTakingResults,
} from '@millrace/core/kit';
import { checkOptions } from './arguments';
import { uncloneableInput, unpackError } from './errors';
import { coreCount } from './hosts/host';
import { buffersIn } from './inside/buffers-in';
import { checkPool, type Claim, type Pool, type ThreadPool } from './pools/pool';
import { computationPool } from './pools/ready-pools';
import type { JobHandle, Thread } from './pools/thread';
import type { End } from './protocol';
import { checkTask, type Task } from './task';

/** The options of {@link parallelMap}. */
export interface ParallelMapOptions<In> extends QueueOptions {
  /** Where it runs. The default is `computationPool()`. */
  pool?: ThreadPool | undefined;
  /** How many calls may run at once. The default is the pool's size, or four a core if that has no limit. */
  concurrency?: number | undefined;
  /** Whether results keep the order of their inputs. The default is true; false emits each when it is ready. */
  ordered?: boolean | undefined;
  /**
   * Moves buffers rather than copying them, so the sender loses them. `true` moves those in inputs and results.
   * A function lists what to move with an input.
   */
  transfer?: boolean | ((input: In) => readonly object[]) | undefined;
}

/**
 * Maps each value with a task, on a pool of threads. It pauses its source when the threads fall behind, and
 * starts nothing new while its consumer is paused.
 *
 * @example
 * ```ts
 * const square = task<number, number>('data:text/javascript,export default (n) => n * n');
 * of(1, 2, 3).pipe(parallelMap(square)); // 1 4 9
 * ```
 */
export function parallelMap<In, Out>(
  task: Task<In, Out>,
  options: ParallelMapOptions<NoInfer<In>> = {},
): OperatorFunction<In, Awaited<Out>> {
  checkTask('parallelMap', task);
  checkOptions('parallelMap', options);
  const { pool, ordered = true, transfer = false } = options;
  checkPool('parallelMap', pool);
  const concurrency =
    options.concurrency === undefined
      ? undefined
      : readCount('parallelMap', 'concurrency', options.concurrency, 1);
  const highWaterMark = readHighWaterMark('parallelMap', options.highWaterMark);
  if (typeof ordered !== 'boolean') throw argumentError('parallelMap', 'ordered', 'a boolean', ordered);
  if (typeof transfer !== 'boolean' && typeof transfer !== 'function') {
    throw argumentError('parallelMap', 'transfer', 'a boolean or a function', transfer);
  }
  return operator((downstream) => {
    const chosen = pool ?? (computationPool() as Pool);
    return new ParallelMapSink<In, Awaited<Out>>(downstream, {
      task,
      pool: chosen,
      concurrency: concurrency ?? (chosen.size < Infinity ? chosen.size : 4 * coreCount()),
      ordered,
      transfer,
      highWaterMark: highWaterMark ?? config.highWaterMark,
    });
  });
}

/** A batch should take about this long: enough to pay for its two messages, too little to be felt. */
const BATCH_MS = 1;
const LARGEST_BATCH = 1024;

interface Settings<In> {
  task: Task<In, unknown>;
  pool: Pool;
  concurrency: number;
  ordered: boolean;
  transfer: NonNullable<ParallelMapOptions<In>['transfer']>;
  highWaterMark: number;
}

interface Call {
  state: 'pending' | 'returned' | 'threw';
  /** The input while it is pending, and then the result or the error. */
  value: unknown;
}

class ParallelMapSink<In, Out> extends ForwardingSink<In, Out> {
  private readonly inputs: Backlog<In>;
  /** Calls that a thread handed back without running them. They go before new inputs. */
  private readonly handedBack = new Queue<Call>();
  /** What is to be emitted, in order. A call joins when it starts if `ordered`, and otherwise when it settles. */
  private readonly outbox = new Queue<Call>();
  private readonly running = new Set<JobHandle>();
  private readonly claim: Claim = { use: (thread) => this.use(thread), fail: (error) => this.fail(error) };
  /** How many calls in the outbox have settled. */
  private settled = 0;
  private batchSize = 1;
  private sourceDone = false;
  private draining = false;
  private readonly wakeup = new Wakeup(this.output, () => this.drain());
  private readonly handover = new Wakeup(this.output, () => this.drain(), whenTakingResults);

  constructor(
    downstream: Sink<Out>,
    private readonly settings: Settings<In>,
  ) {
    super(downstream, downstream.flow.fork('discards'));
    this.inputs = new Backlog('parallelMap', this.flow, (error) => this.error(error), settings.highWaterMark);
    this.output.add(() => {
      settings.pool.withdraw(this.claim);
      for (const job of this.running) job.cancel();
    });
  }

  next(value: In): void {
    this.inputs.push(value);
    if (this.inputs.size === 1) this.claimThread();
  }

  override error(error: unknown): void {
    // The results that only a pause holds back come before it.
    if (this.isReady()) flushResults(this.output);
    this.fail(error);
    this.flow.unsubscribe();
  }

  override complete(): void {
    this.sourceDone = true;
    if (this.isDone()) this.finish();
    this.flow.unsubscribe();
  }

  private isDone(): boolean {
    return (
      this.sourceDone && !(this.inputs.size || this.handedBack.size || this.running.size || this.outbox.size)
    );
  }

  /** Results that wait behind a slow call hold new inputs back, but never the calls that they may be waiting for. */
  private hasRoom(): boolean {
    const { concurrency, highWaterMark } = this.settings;
    if (!this.output.open || this.running.size >= concurrency) return false;
    return this.handedBack.size > 0 || this.settled <= highWaterMark;
  }

  private canStart(): boolean {
    return this.inputs.size + this.handedBack.size > 0 && this.hasRoom();
  }

  private claimThread(): void {
    if (this.canStart()) this.settings.pool.claim(this.claim);
    else if (this.output.paused) this.drain();
  }

  private use(thread: Thread): void {
    if (this.canStart()) this.send(thread, this.takeBatch());
    this.drain();
  }

  private takeBatch(): Call[] {
    const { handedBack, inputs, batchSize } = this;
    const calls: Call[] = [];
    while (calls.length < batchSize && handedBack.size) calls.push(handedBack.shift());
    if (calls.length) return calls;
    while (calls.length < batchSize && inputs.size) {
      const call: Call = { state: 'pending', value: inputs.shift() };
      calls.push(call);
      if (this.settings.ordered) this.outbox.push(call);
    }
    return calls;
  }

  private send(thread: Thread, calls: Call[]): void {
    const { task, transfer } = this.settings;
    const inputs = calls.map((call) => call.value as In);
    let moved;
    try {
      moved = this.toMove(inputs);
    } catch (error) {
      return this.reject(calls[0], error);
    }
    if (this.output.closed) return;
    let answered = 0;
    try {
      const job = thread.start(
        { kind: 'call', url: task.url, exportName: task.exportName, inputs, transfer: transfer === true },
        moved,
        {
          receive: (results, end) => {
            for (const result of results) this.settle(calls[answered++], 'returned', result);
            if (!end) return;
            this.running.delete(job);
            this.conclude(calls, answered, end);
            this.drain();
          },
          fail: (error) => {
            this.running.delete(job);
            this.reject(calls[answered], error);
            this.drain();
          },
        },
      );
      this.running.add(job);
    } catch (error) {
      if (calls.length === 1) return this.reject(calls[0], uncloneableInput('parallelMap', error));
      // The inputs before the one at fault still deserve their results.
      this.batchSize = 1;
      for (const call of calls) this.handedBack.push(call);
    }
  }

  /** With `transfer`, a batch has one input. */
  private toMove([input]: In[]): readonly object[] | undefined {
    const { transfer } = this.settings;
    if (!transfer) return undefined;
    const list: unknown = transfer === true ? buffersIn(input) : transfer(input);
    if (Array.isArray(list)) return list as object[];
    throw argumentError('parallelMap', 'what transfer returns', 'an array, such as [bytes.buffer]', list);
  }

  private conclude(calls: Call[], answered: number, { error, elapsed }: End): void {
    if (error) return this.reject(calls[answered], unpackError(error));
    for (const call of calls.slice(answered)) this.handedBack.push(call);
    // An input whose buffers have moved could not be handed back.
    if (this.settings.transfer || !this.settings.pool.reusesThreads) return;
    // Growth is gradual, because a few quick calls prove little and some hosts' clocks are coarse.
    const fitting = Math.floor((answered * BATCH_MS) / elapsed!);
    this.batchSize = Math.max(1, Math.min(fitting, this.batchSize * 2, LARGEST_BATCH));
  }

  /** The error takes its turn in the outbox, as it would in `map`. No later input is needed. */
  private reject(call: Call, error: unknown): void {
    this.settle(call, 'threw', error);
    this.inputs.clear();
    this.flow.unsubscribe();
  }

  private settle(call: Call, state: Call['state'], value: unknown): void {
    call.state = state;
    call.value = value;
    this.settled++;
    if (!this.settings.ordered) this.outbox.push(call);
  }

  private isReady(): boolean {
    return this.outbox.size > 0 && this.outbox.at(0).state !== 'pending';
  }

  /** Emits what is ready, and then asks for a thread and for more input. */
  private drain(): void {
    const { outbox, output } = this;
    if (this.draining) return;
    this.draining = true;
    while (this.isReady() && takesResults(output)) {
      const { state, value } = outbox.shift();
      this.settled--;
      if (state === 'threw') return this.fail(value);
      this.downstream.next(value as Out);
    }
    if (this.isDone()) return this.finish();
    this.draining = false;
    if (output.paused) {
      if (this.isReady()) this.handover.request();
      return this.wakeup.request();
    }
    this.claimThread();
    this.inputs.regulate(this.inputs.size > 0 || !this.hasRoom());
  }
}
