import type { OpenIterator } from './runtime';

interface NodeStream {
  pipe: unknown;
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

type Input = Partial<
  Iterable<unknown> & AsyncIterable<unknown> & NodeStream & Pick<ReadableStream, 'getReader'>
>;

/**
 * Starts to read an iterable, a web stream or a Node stream. Gives `undefined` for anything else. A stream is not
 * closed through its iterator, whose `return()` waits behind a pending read: on an idle socket, for ever.
 */
export function openIterator(value: unknown): OpenIterator | undefined {
  const input = Object(value) as Input;
  if (typeof input.getReader === 'function') {
    const reader = (input as ReadableStream<unknown>).getReader();
    return {
      isAsync: true,
      next() {
        return reader.read() as Promise<IteratorResult<unknown>>;
      },
      close() {
        // A stream that had failed before rejects with that error, which its subscriber has left behind.
        const cancelled = reader.cancel();
        return Promise.allSettled([reader.closed, cancelled]).then(([before]) =>
          before.status === 'fulfilled' ? cancelled : undefined,
        );
      },
    };
  }
  const asyncIterator = input[Symbol.asyncIterator]?.();
  const iterator = asyncIterator ?? input[Symbol.iterator]?.();
  if (!iterator) return undefined;
  const stream = input.pipe && input.on && input.destroy ? (input as NodeStream) : undefined;
  // The iterator listens only from its first read, and an error that nobody hears would kill the thread.
  stream?.on('error', () => undefined);
  return {
    isAsync: asyncIterator !== undefined,
    next() {
      return iterator.next();
    },
    close() {
      stream?.destroy();
      return iterator.return?.();
    },
  };
}
