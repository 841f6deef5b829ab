import { reportUnhandledError } from '../runtime/config';
import { noop } from '../runtime/functions';
import { whenTakingResults } from '../stream/arrivals';
import { cleanUp } from '../stream/clean-up';
import type { Flow } from '../stream/flow';
import { Observable } from '../stream/observable';
import type { Subscriber } from '../stream/subscriber';
import type { ReadableStreamLike } from '../stream/types';
import { destroy, isNodeStream } from './node-stream';

/** A read that needs no I/O and no timer is answered within this many microtasks, through several `yield*` too. */
const PROMPT_ANSWER = 32;

type Result<T> = { done?: false | undefined; value: T } | { done: true; value?: unknown };

interface Reader<T> {
  next(): PromiseLike<Result<T>>;
  /** Called if the consumer leaves before the end. */
  cancel(isReading: () => boolean): void;
  /** Called once it has ended, failed or been cancelled. */
  release?(): void;
}

export function fromAsyncIterable<T>(iterable: AsyncIterable<T>): Observable<T> {
  return fromReader<T>((flow) => {
    const stream = isNodeStream(iterable) ? iterable : undefined;
    // The default iterator destroys a socket when its input ends, though the reply may still be under way.
    const iterator =
      stream?.writable && stream.iterator
        ? stream.iterator<T>({ destroyOnReturn: false })
        : iterable[Symbol.asyncIterator]();
    // The iterator listens only from its first read. A failure before that is kept for it, not thrown.
    stream?.on('error', noop);
    // Nor does it hold the data until then, and a child process that exits drains any output that nobody holds.
    stream?.on('readable', noop);
    return {
      next: () => iterator.next(),
      cancel(isReading) {
        // A Node stream's `return()` waits behind a pending read, which on an idle socket is for ever.
        if (stream) cleanUp(flow, () => destroy(stream), noop);
        cleanUp(flow, async () => {
          const closed = Promise.resolve(iterator.return?.());
          // So does a generator's, and nothing can end that read. It is waited for only if it answers at once.
          for (let left = PROMPT_ANSWER; isReading() && left > 0; left--) await Promise.resolve();
          if (isReading()) closed.catch(reportUnhandledError);
          else await closed;
        });
      },
    };
  });
}

export function fromReadableStream<T>(stream: ReadableStreamLike<T>): Observable<T> {
  return fromReader<T>((flow) => {
    const reader = stream.getReader();
    return {
      next: () => reader.read(),
      cancel() {
        const { closed } = reader as { closed?: Promise<unknown> };
        const cancelled = reader.cancel?.();
        // Cancelling a stream that has failed rejects with its error, which the consumer has left behind.
        cleanUp(flow, () => cancelled?.then(noop, () => closed?.then(() => cancelled, noop)), noop);
      },
      release: () => reader.releaseLock(),
    };
  });
}

function fromReader<T>(open: (flow: Flow) => Reader<T>): Observable<T> {
  return new Observable((subscriber) => pump(open(subscriber), subscriber));
}

// It has callbacks where a loop would `await`, since that makes two new functions for each value.
function pump<T>(reader: Reader<T>, subscriber: Subscriber<T>): void {
  let isOpen = true;
  let reading = false;
  const close = (early: boolean): void => {
    if (!isOpen) return;
    isOpen = false;
    cleanUp(subscriber, () => {
      if (early) reader.cancel(() => reading);
      reader.release?.();
    });
  };
  const read = (): void => {
    if (subscriber.closed) return;
    if (subscriber.paused) return void subscriber.ready.then(read);
    reading = true;
    try {
      Promise.resolve(reader.next()).then(receive, fail);
    } catch (error) {
      fail(error);
    }
  };
  const receive = (result: Result<T>): void => {
    reading = false;
    if (subscriber.closed) return;
    let done, value;
    try {
      ({ done, value } = result);
    } catch (error) {
      return fail(error);
    }
    try {
      if (done) {
        // Close first: whoever hears of the end may want the stream's lock.
        close(false);
        return subscriber.complete();
      }
      // The pause may have come while the read was under way.
      if (subscriber.open) subscriber.next(value as T);
      else whenTakingResults(subscriber, subscriber.next.bind(subscriber, value as T));
    } catch (error) {
      return reportUnhandledError(error);
    }
    read();
  };
  const fail = (error: unknown): void => {
    reading = false;
    close(false);
    try {
      // Closing a reader ends its pending read, which is nobody's news.
      if (!subscriber.closed) subscriber.error(error);
    } catch (thrown) {
      reportUnhandledError(thrown);
    }
  };
  subscriber.add(() => close(true));
  read();
}
