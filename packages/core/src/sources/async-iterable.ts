import { reportUnhandledError } from '../runtime/config';
import { hasMethod, noop } from '../runtime/functions';
import { whenTakingResults } from '../stream/arrivals';
import { Observable } from '../stream/observable';
import type { Subscriber } from '../stream/subscriber';
import type { ReadableStreamLike } from '../stream/types';

interface Reader<T> {
  next(): PromiseLike<{ done?: false | undefined; value: T } | { done: true; value?: unknown }>;
  /** Called once. `early` tells that the reader had neither ended nor failed. */
  close(early: boolean): unknown;
}

interface NodeStream {
  /** Set on a request that an HTTP server has received. */
  readonly method?: unknown;
  readonly writable?: boolean;
  iterator?<T>(options: { destroyOnReturn: boolean }): AsyncIterator<T>;
  on(event: 'error' | 'readable', listener: () => void): unknown;
  destroy(): unknown;
}

export function fromAsyncIterable<T>(iterable: AsyncIterable<T>): Observable<T> {
  return fromReader<T>(() => {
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
      close(early) {
        if (!early) return;
        // As `for await` does: a request would take its socket with it, which the response still needs.
        if (typeof stream?.method === 'string' && 'socket' in stream) Reflect.set(stream, 'socket', null);
        // A Node stream's `return()` waits behind a pending read, which on an idle socket is for ever.
        stream?.destroy();
        return iterator.return?.();
      },
    };
  });
}

export function fromReadableStream<T>(stream: ReadableStreamLike<T>): Observable<T> {
  return fromReader<T>(() => {
    const reader = stream.getReader();
    return {
      next: () => reader.read(),
      close(early) {
        // Cancelling a stream that has failed rejects with its error, which the consumer has left behind.
        if (early) reader.cancel?.().then(undefined, noop);
        reader.releaseLock();
      },
    };
  });
}

function isNodeStream(value: object): value is NodeStream {
  return hasMethod(value, 'destroy') && hasMethod(value, 'on') && hasMethod(value, 'pipe');
}

function fromReader<T>(open: () => Reader<T>): Observable<T> {
  return new Observable((subscriber) => {
    pump(open(), subscriber).catch(reportUnhandledError);
  });
}

async function pump<T>(reader: Reader<T>, subscriber: Subscriber<T>): Promise<void> {
  let isOpen = true;
  const close = (early: boolean): void => {
    if (!isOpen) return;
    isOpen = false;
    new Promise((resolve) => resolve(reader.close(early))).catch(reportUnhandledError);
  };
  subscriber.add(() => close(true));
  const isWaiting = (): boolean => subscriber.paused && !subscriber.closed;
  for (;;) {
    while (isWaiting()) await subscriber.ready;
    if (subscriber.closed) return;
    let done, value: unknown;
    try {
      ({ done, value } = await reader.next());
    } catch (error) {
      close(false);
      // Closing a reader ends its pending read, which is nobody's news.
      if (!subscriber.closed) subscriber.error(error);
      return;
    }
    if (subscriber.closed) return;
    if (done) {
      // Close first: whoever hears of the end may want the stream's lock.
      close(false);
      return subscriber.complete();
    }
    // The pause may have come while the read was under way.
    if (subscriber.open) subscriber.next(value as T);
    else whenTakingResults(subscriber, () => subscriber.next(value as T));
  }
}
