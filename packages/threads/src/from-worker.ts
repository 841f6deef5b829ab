import { config, type Observable, type ObservableInput } from '@millrace/core';
import { argumentError, Backlog, producer, readHighWaterMark, type Sink, Wakeup } from '@millrace/core/kit';
import { checkOptions } from './arguments';
import { uncloneableInput, unpackError } from './errors';
import { buffersIn } from './inside/buffers-in';
import { bindClaim, checkPool, type Claim, type Pool, type ThreadPool } from './pools/pool';
import { computationPool } from './pools/ready-pools';
import type { JobHandle, JobListener, Thread } from './pools/thread';
import type { End, OpenRequest } from './protocol';
import { checkTask, type Task } from './task';

/** The options of {@link fromWorker}. */
export interface FromWorkerOptions {
  /** Where it runs. The default is `computationPool()`. */
  pool?: ThreadPool | undefined;
  /** How many values the thread may be ahead of the consumer. `0` pulls one at a time. The default is `config.highWaterMark`. */
  highWaterMark?: number | undefined;
  /** Moves the buffers in the input and in each value, rather than copying them. The sender loses them. */
  transfer?: boolean | undefined;
}

/** The values of the stream or iterable `Out`. Any other type is taken to be that of the values themselves. */
export type WorkerValueOf<Out> = Awaited<Out> extends ObservableInput<infer T> ? T : Awaited<Out>;

/**
 * Runs an export that returns a stream or an iterable on a thread, once for each subscriber. Pauses, errors
 * and unsubscription cross the boundary.
 *
 * @example
 * ```ts
 * const module = 'data:text/javascript,export function* count(n) { for (;;) yield n++; }';
 * fromWorker(task<number, Iterable<number>>(module, 'count'), 7).pipe(take(3)); // 7 8 9
 * ```
 */
export function fromWorker<In, Out>(
  task: Task<In, Out>,
  ...rest: undefined extends In
    ? [input?: NoInfer<In>, options?: FromWorkerOptions]
    : [input: NoInfer<In>, options?: FromWorkerOptions]
): Observable<WorkerValueOf<Out>>;
export function fromWorker(
  task: Task<unknown, unknown>,
  input?: unknown,
  options: FromWorkerOptions = {},
): Observable<unknown> {
  checkTask('fromWorker', task);
  checkOptions('fromWorker', options);
  const { pool, transfer = false } = options;
  checkPool('fromWorker', pool);
  const highWaterMark = readHighWaterMark('fromWorker', options.highWaterMark);
  if (typeof transfer !== 'boolean') throw argumentError('fromWorker', 'transfer', 'a boolean', transfer);
  const { url, exportName } = task;
  return producer((sink) => {
    const chosen = pool ?? (computationPool() as Pool);
    const { queueLimit } = config;
    const credit = Math.max(1, highWaterMark ?? config.highWaterMark);
    const stream = new RemoteStream(sink, {
      kind: 'open',
      url,
      exportName,
      input,
      transfer,
      credit,
      queueLimit,
    });
    const claim = bindClaim(stream);
    chosen.claim(claim);
    sink.flow.add(() => {
      chosen.withdraw(claim);
      stream.cancel();
    });
  });
}

/** The near end of a stream. It gives the thread credit for as many values as the consumer has taken. */
class RemoteStream implements Claim, JobListener {
  private readonly arrived: Backlog<unknown>;
  private job: JobHandle | undefined = undefined;
  private end: (() => void) | undefined = undefined;
  private taken = 0;
  private readonly wakeup: Wakeup;

  constructor(
    private readonly sink: Sink<unknown>,
    private readonly request: Omit<OpenRequest, 'id'>,
  ) {
    // Credit paces the thread, so the backlog never pauses anything. It is here for the queue limit.
    this.arrived = new Backlog('fromWorker', sink.flow.fork(), (error) => this.fail(error), Infinity);
    this.wakeup = new Wakeup(sink.flow, () => this.drain());
  }

  use(thread: Thread): void {
    const { request } = this;
    try {
      this.job = thread.start(request, request.transfer ? buffersIn(request.input).movable : undefined, this);
    } catch (error) {
      this.fail(uncloneableInput('fromWorker', error));
    }
  }

  receive(values: unknown[], end: End | undefined): void {
    for (const value of values) if (!this.end) this.arrived.push(value);
    if (end?.error) return this.fail(unpackError(end.error));
    if (end) this.end ??= () => this.sink.complete();
    this.drain();
  }

  fail(error: unknown): void {
    this.end ??= () => this.sink.error(error);
    this.cancel();
    this.drain();
  }

  cancel(): void {
    this.job?.cancel();
  }

  private drain(): void {
    const { arrived, sink } = this;
    const { flow } = sink;
    for (; arrived.size && flow.open; this.taken++) sink.next(arrived.shift());
    if (flow.closed) return;
    if (this.end && !arrived.size) return this.end();
    if (flow.paused) return this.wakeup.request();
    if (this.taken * 2 < this.request.credit) return;
    this.job!.grant(this.taken);
    this.taken = 0;
  }
}
