import { noop } from '@millrace/core';
import { bindContext, reportUnhandledError } from '@millrace/core/kit';
import { unpackError } from '../errors';
import { backgroundTimer } from '../hosts/host';
import type { Port, PortListener, Spawn } from '../hosts/port';
import { buffersIn } from '../inside/buffers-in';
import { checkMovable } from '../inside/check-movable';
import { restoreBuffers } from '../inside/restore-buffers';
import type { CallRequest, End, OpenRequest, Reply } from '../protocol';

/** How long work that nobody wants any more may go on before its thread is given up. */
const GRACE_MS = 2000;

/** Hears how a job goes. Nothing follows an `end`, a `fail` or the job's cancellation. */
export interface JobListener {
  receive(values: unknown[], end: End | undefined): void;
  fail(error: unknown): void;
}

/** The controls of a job that has started. */
export interface JobHandle {
  grant(count: number): void;
  cancel(): void;
}

interface Job {
  /** Gone once the job is cancelled. */
  listener: JobListener | undefined;
  cancelGrace: () => void;
  /** Runs `work` in the async context that started the job. Replies come in the one that started the thread. */
  inContext: (work: () => void) => void;
}

/** One thread and the jobs on it: at most one batch of calls, and any number of streams, which take turns. */
export class Thread implements PortListener {
  /** Whether it takes no more jobs, and closes after those it has. */
  retired = false;
  /** Settles once the thread has been let go. */
  closing: Promise<unknown> | undefined = undefined;
  private readonly port: Port;
  private readonly jobs = new Map<number, Job>();
  /** The jobs that a new one would be stuck behind: a batch of calls, and streams that have yet to hear "stop". */
  private readonly blockers = new Set<number>();
  private lastId = 0;

  /** @param changed - tells the pool that this thread has more room than before, or has retired */
  constructor(
    spawn: Spawn,
    private readonly changed: (thread: Thread) => void,
  ) {
    this.port = spawn(this);
    this.port.keepAlive(false);
  }

  get load(): number {
    return this.jobs.size;
  }

  get available(): boolean {
    return !this.blockers.size;
  }

  /** Starts a job. Throws if the request cannot be cloned. */
  start(
    request: Omit<CallRequest, 'id'> | Omit<OpenRequest, 'id'>,
    transfer: readonly object[] | undefined,
    listener: JobListener,
  ): JobHandle {
    if (transfer) checkMovable(transfer);
    const id = ++this.lastId;
    const { nodeBuffers } = buffersIn(request.kind === 'call' ? request.inputs : request.input);
    this.port.post({ ...request, id, nodeBuffers }, transfer);
    this.jobs.set(id, { listener, cancelGrace: noop, inContext: bindContext(call) });
    if (request.kind === 'call') this.blockers.add(id);
    if (this.jobs.size === 1) this.port.keepAlive(true);
    return {
      grant: (count) => this.port.post({ kind: 'credit', id, count }),
      cancel: () => this.cancel(id, request.kind === 'open'),
    };
  }

  receive(reply: Reply): void {
    const job = this.jobs.get(reply.id);
    if ('nodeBuffers' in reply) restoreBuffers(reply.nodeBuffers);
    switch (reply.kind) {
      case 'values':
        if (job && reply.end) this.release(reply.id);
        return job?.inContext(() => job.listener?.receive(reply.values, reply.end));
      case 'stopping':
        this.blockers.delete(reply.id);
        return this.changed(this);
      case 'stopped':
        if (reply.error) (job?.inContext ?? call)(() => reportUnhandledError(unpackError(reply.error!)));
        if (job) this.release(reply.id);
    }
  }

  die(reason: string, cause?: unknown): void {
    this.close(
      new Error(`The thread that ran the task died: ${reason}`, cause === undefined ? {} : { cause }),
    );
  }

  /** Takes no more jobs, and closes when those it has are over. */
  retire(): void {
    this.retired = true;
    if (this.jobs.size) this.changed(this);
    else this.close();
  }

  /** Lets the thread go now. Its jobs fail with `error`. */
  close(error?: Error): void {
    if (this.closing) return;
    const jobs = [...this.jobs.values()];
    this.retired = true;
    this.closing = this.port.close(jobs.length > 0 || !this.available);
    this.jobs.clear();
    this.changed(this);
    for (const job of jobs) {
      job.cancelGrace();
      job.inContext(() => job.listener?.fail(error));
    }
  }

  private cancel(id: number, isStream: boolean): void {
    const job = this.jobs.get(id);
    if (!job?.listener) return;
    job.listener = undefined;
    this.blockers.add(id);
    if (isStream) this.port.post({ kind: 'cancel', id });
    job.cancelGrace = backgroundTimer(() => this.giveUp(id), GRACE_MS);
  }

  /** A job that still blocks may be in an endless loop. Any other is in a slow teardown, which is left to run. */
  private giveUp(id: number): void {
    if (!this.blockers.has(id)) return this.release(id);
    this.jobs.delete(id);
    this.retire();
  }

  private release(id: number): void {
    this.jobs.get(id)!.cancelGrace();
    this.jobs.delete(id);
    this.blockers.delete(id);
    if (!this.jobs.size) this.port.keepAlive(false);
    if (this.retired) this.retire();
    else this.changed(this);
  }
}

function call(work: () => void): void {
  work();
}
