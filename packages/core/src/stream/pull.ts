import { isPromiseLike } from '../runtime/functions';
import { closeOnAbort } from './abort';
import { Backlog } from './backlog';
import { Flow } from './flow';
import type { Sink } from './sink';

interface Source<T> {
  attach(sink: Sink<T>): void;
}

/** Hands out values one at a time, and pauses the source while the consumer is busy with one. */
class PullSink<T> implements Sink<T> {
  readonly flow = new Flow();
  private readonly backlog: Backlog<T>;
  private busy = false;
  private end: (() => void) | undefined = undefined;

  /** `deliver` returns whether the consumer is now busy. If so, it calls `release` when it is free. */
  constructor(
    name: string,
    private readonly deliver: (value: T) => boolean,
    private readonly resolve: () => void,
    private readonly reject: (error: unknown) => void,
  ) {
    this.backlog = new Backlog(name, this.flow, (error) => this.error(error), 0);
  }

  next(value: T): void {
    if (this.busy) return this.backlog.push(value);
    // Busy from the start, so that what the consumer feeds back waits its turn.
    this.busy = true;
    if (this.deliver(value)) this.backlog.regulate(true);
    else this.release();
  }

  error(error: unknown): void {
    this.close(() => this.reject(error));
  }

  complete(): void {
    this.close(this.resolve);
  }

  release(): void {
    while (this.backlog.size) if (this.deliver(this.backlog.shift())) return;
    this.busy = false;
    if (this.end) this.end();
    else this.backlog.regulate(false);
  }

  /** Stops at once: what still waits is not delivered. */
  cancel(): void {
    this.backlog.clear();
    this.flow.unsubscribe();
  }

  private close(end: () => void): void {
    this.end = end;
    if (!this.busy) end();
    this.flow.unsubscribe();
  }
}

export function forEach<T>(
  source: Source<T>,
  visit: (value: T) => unknown,
  signal?: AbortSignal,
): Promise<void> {
  // It outlasts the source's flow, so that an abort also stops the values that wait after completion.
  const run = new Flow();
  return new Promise<void>((resolve, reject) => {
    const fail = (error: unknown): void => {
      reject(error);
      sink.cancel();
    };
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
    const sink = new PullSink('forEach', deliver, resolve, reject);
    closeOnAbort(run, signal, fail);
    if (!run.closed) source.attach(sink);
  }).finally(() => run.unsubscribe());
}

export function iterate<T>(source: Source<T>): AsyncIterableIterator<T> {
  type Result = IteratorResult<T, undefined>;
  const done: Result = { done: true, value: undefined };
  // A `for await` loop makes one request at a time; only direct callers of `next` make more.
  const requests: ((result: Result | Promise<Result>) => void)[] = [];
  let started = false;
  let finished = false;

  const deliver = (value: T): boolean => {
    requests.shift()!({ done: false, value });
    return !requests.length;
  };
  const finish = (): void => {
    finished = true;
    for (const answer of requests.splice(0)) answer(done);
  };
  const sink = new PullSink('for await', deliver, finish, (error) => {
    requests.shift()?.(Promise.reject(error));
    finish();
  });

  return {
    next: () =>
      new Promise<Result>((answer) => {
        if (finished) return answer(done);
        if (requests.push(answer) > 1) return;
        if (started) return sink.release();
        started = true;
        source.attach(sink);
      }),
    return() {
      finish();
      sink.cancel();
      return Promise.resolve(done);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
