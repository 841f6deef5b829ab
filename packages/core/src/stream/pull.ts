import { Queue } from '../collections/queue';
import { isPromiseLike, noop } from '../runtime/functions';
import { unscoped } from '../runtime/scopes';
import { closeOnAbort } from './abort';
import { Backlog } from './backlog';
import { awaitCleanUp } from './clean-up';
import { ContextQueue } from './context-queue';
import { Flow } from './flow';
import type { Sink } from './sink';

interface Source<T> {
  attach(sink: Sink<T>): void;
}

/** Hands out values one at a time, and pauses the source while the consumer is busy with one. */
class PullSink<T> implements Sink<T> {
  readonly flow = new Flow();
  private readonly backlog: Backlog<T>;
  private readonly close: () => Promise<void>;
  private busy = false;
  private end: (() => void) | undefined = undefined;

  /**
   * @param deliver - returns whether the consumer is now busy. If so, it calls `release` when it is free.
   * @param settle - is called after the last value, with a promise of the end that waits for clean-up
   * @param contexts - for a consumer that calls back, which a loop does not
   */
  constructor(
    name: string,
    private readonly deliver: (value: T) => boolean,
    private readonly settle: (outcome: Promise<void>) => void,
    private readonly contexts?: ContextQueue,
  ) {
    const fail = (error: unknown): void => this.error(error);
    this.backlog = new Backlog(name, this.flow, fail, 0);
    this.close = awaitCleanUp(this.flow, fail);
    this.flow.keepsContext = true;
  }

  next(value: T): void {
    if (this.busy) {
      this.contexts?.note();
      return this.backlog.push(value);
    }
    // Busy from the start, so that what the consumer feeds back waits its turn.
    this.busy = true;
    if (this.deliver(value)) this.backlog.regulate(true);
    else this.release();
  }

  error(error: unknown): void {
    this.finish(() => failAfter(this.close(), error));
  }

  complete(): void {
    this.finish(this.close);
  }

  release(): void {
    const { backlog, contexts, deliver } = this;
    while (backlog.size) if (contexts?.run(deliver, backlog.shift()) ?? deliver(backlog.shift())) return;
    this.busy = false;
    if (this.end) return this.end();
    if (this.flow.paused && this.flow.supply) unscoped(this.flow.supply);
    if (!this.busy) backlog.regulate(false);
  }

  /** Stops at once: what still waits is not delivered. */
  cancel(): Promise<void> {
    this.backlog.clear();
    return this.close();
  }

  private finish(outcome: () => Promise<void>): void {
    this.end = () => this.settle(outcome());
    if (this.busy) void this.close();
    else this.end();
  }
}

/** As when a loop's body throws, the error that ended it counts before one of its clean-up. */
function failAfter<T>(closed: Promise<T>, error: unknown): Promise<T> {
  return closed.finally(() => {
    throw error;
  });
}

export function forEach<T>(
  source: Source<T>,
  visit: (value: T) => unknown,
  signal?: AbortSignal,
): Promise<void> {
  // It outlasts the source's flow, so that an abort also stops the values that wait after completion.
  const run = new Flow();
  return new Promise<void>((resolve, reject) => {
    const settle = (outcome: Promise<void>): void => {
      // A visit that is still pending must not keep the callback alive.
      visit = noop;
      outcome.then(resolve, reject);
      resolve = reject = noop;
    };
    const fail = (error: unknown): void => settle(failAfter(sink.cancel(), error));
    const deliver = (value: T): boolean => {
      try {
        const result = visit(value);
        if (!isPromiseLike(result)) return false;
        Promise.resolve(result).then(() => sink.release(), fail);
      } catch (error) {
        fail(error);
      }
      return true;
    };
    const sink = new PullSink('forEach', deliver, settle, new ContextQueue());
    closeOnAbort(run, signal, fail);
    if (!run.closed) unscoped(() => source.attach(sink));
  }).finally(() => run.unsubscribe());
}

/** A call of an iterator's `next`. One that is answered at once needs no executor, which is most of its cost. */
class Demand<R> {
  private early: R | Promise<R> | undefined = undefined;
  private resolve: ((result: R | Promise<R>) => void) | undefined = undefined;

  answer(result: R | Promise<R>): void {
    if (this.resolve) this.resolve(result);
    else this.early ??= result;
  }

  promise(): Promise<R> {
    return this.early ? Promise.resolve(this.early) : new Promise((resolve) => (this.resolve = resolve));
  }
}

export function iterate<T>(source: Source<T>): AsyncIterableIterator<T> {
  type Result = IteratorResult<T, undefined>;
  const done: Result = { done: true, value: undefined };
  // A `for await` loop makes one request at a time; only direct callers of `next` make more.
  const requests = new Queue<Demand<Result>>();
  let started = false;
  let finished = false;

  const deliver = (value: T): boolean => {
    requests.shift().answer({ done: false, value });
    return requests.size === 0;
  };
  const finish = (): void => {
    finished = true;
    while (requests.size) requests.shift().answer(done);
  };
  const sink = new PullSink('for await', deliver, (outcome) => {
    if (requests.size) requests.shift().answer(outcome.then(() => done));
    finish();
  });
  const pull = (): void => {
    if (started) return sink.release();
    started = true;
    unscoped(() => source.attach(sink));
  };
  const leave = async (): Promise<Result> => {
    if (finished) return done;
    finish();
    await sink.cancel();
    return done;
  };

  return {
    next() {
      if (finished) return Promise.resolve(done);
      const request = new Demand<Result>();
      requests.push(request);
      try {
        if (requests.size === 1) pull();
      } catch (error) {
        request.answer(Promise.reject(error));
      }
      return request.promise();
    },
    return: leave,
    throw: (error) => failAfter(leave(), error),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
