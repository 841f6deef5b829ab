import { argumentError, bindContext } from '@millrace/core/kit';
import { backgroundTimer } from '../hosts/host';
import type { Spawn } from '../hosts/port';
import { Thread } from './thread';

/** Threads for `parallelMap` and `fromWorker`. They start when needed, and keep a process alive only while busy. */
export interface ThreadPool {
  /** The most threads that it runs at once. */
  readonly size: number;
  /** Stops its threads. Work that runs, waits or comes later fails. Settles when the threads are gone. */
  shutdown(): Promise<void>;
}

/** A place in a pool's queue. */
export interface Claim {
  /** Gets a thread, on which it may start one job, at once. */
  use(thread: Thread): void;
  fail(error: unknown): void;
}

/** Hands threads to claims, first come, first served. It starts threads as they are needed. */
export class Pool implements ThreadPool {
  private readonly claims = new Set<Claim>();
  /** The threads that count towards `size`. */
  private readonly active = new Set<Thread>();
  /** Retired threads that are not gone yet. */
  private readonly leaving = new Set<Thread>();
  /** Threads with no job, and what cancels their idle timers. */
  private readonly idle = new Map<Thread, () => void>();
  private lastIdle: Thread | undefined = undefined;
  private dispatchDue = false;
  private stopped: Promise<void> | undefined = undefined;

  /** @param reusesThreads - false gives each call a thread of its own */
  constructor(
    private readonly spawn: Spawn,
    readonly size: number,
    private readonly idleTimeout: number,
    readonly reusesThreads = true,
  ) {}

  get isShutDown(): boolean {
    return this.stopped !== undefined;
  }

  /** Whatever takes a scheduler looks for this method, so the mistake is caught at no cost to other programs. */
  get schedule(): never {
    throw new TypeError(
      'A thread pool is not a scheduler, because a closure cannot move to another thread. Use parallelMap(task, { pool }) or fromWorker(task, input, { pool }).',
    );
  }

  /** Queues a claim. It is answered in a microtask at the earliest, so that values sent together can batch. */
  claim(claim: Claim): void {
    this.claims.add(claim);
    this.dispatchSoon();
  }

  withdraw(claim: Claim): void {
    this.claims.delete(claim);
  }

  shutdown(): Promise<void> {
    // In a microtask, so that a subscriber who hears of it and tries again finds the pool shut down already.
    return (this.stopped ??= Promise.resolve().then(async () => {
      const threads = [...this.active, ...this.leaving];
      for (const thread of threads) thread.close(shutDownError());
      this.dispatchSoon();
      for (const thread of threads) await thread.closing;
    }));
  }

  private dispatchSoon(): void {
    if (this.dispatchDue || !this.claims.size) return;
    this.dispatchDue = true;
    void Promise.resolve().then(() => this.dispatch());
  }

  private dispatch(): void {
    for (const claim of this.claims) {
      let thread;
      try {
        if (this.stopped) throw shutDownError();
        thread = this.findThread();
      } catch (error) {
        this.claims.delete(claim);
        claim.fail(error);
        continue;
      }
      if (!thread) break;
      this.claims.delete(claim);
      claim.use(thread);
      if (this.reusesThreads) this.review(thread);
      else thread.retire();
    }
    this.dispatchDue = false;
  }

  /** An idle thread, or a new one, or else the one with the fewest streams that runs no calls. */
  private findThread(): Thread | undefined {
    // The last to fall idle goes first, so that under a light load the others reach their timeout.
    if (this.lastIdle && this.idle.has(this.lastIdle)) return this.lastIdle;
    let best = this.idle.keys().next().value;
    if (best) return best;
    if (this.active.size < this.size) {
      best = new Thread(this.spawn, (thread) => this.review(thread));
      this.active.add(best);
      return best;
    }
    // Streams share threads. If each kept one, a pipeline with more stages than the pool has threads would hang.
    for (const thread of this.active)
      if (thread.available && !(best && best.load <= thread.load)) best = thread;
    return best;
  }

  private review(thread: Thread): void {
    this.idle.get(thread)?.();
    this.idle.delete(thread);
    if (thread.retired) {
      this.active.delete(thread);
      this.leaving.add(thread);
      void thread.closing?.then(() => this.leaving.delete(thread));
    } else if (!thread.load) {
      this.lastIdle = thread;
      this.idle.set(
        thread,
        backgroundTimer(() => thread.retire(), this.idleTimeout),
      );
    }
    this.dispatchSoon();
  }
}

/** Keeps a claim in the caller's async context. A pool answers in that of whoever last freed a thread. */
export function bindClaim(claim: Claim): Claim {
  return {
    use: bindContext((thread) => claim.use(thread)),
    fail: bindContext((error) => claim.fail(error)),
  };
}

export function checkPool(caller: string, value: ThreadPool | undefined): asserts value is Pool | undefined {
  if (value === undefined || 'claim' in Object(value)) return;
  throw argumentError(caller, 'pool', 'a thread pool, such as computationPool() or poolFrom(piscina)', value);
}

function shutDownError(): Error {
  return new Error('The thread pool was shut down.');
}
