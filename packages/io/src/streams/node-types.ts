/**
 * Node's `Readable`, in a project that has Node's types. It is found by way of `process`, because an import of
 * `node:stream` would not compile in a project that has not.
 */
export type NodeReadable<T> = typeof globalThis extends {
  process: { stdin: { take(limit: number): infer R } };
}
  ? R
  : AsyncIterable<T> & { destroy(error?: Error): unknown };

/** A Node `Writable` or HTTP response, as far as `pipeTo` needs one. */
export interface NodeWritableLike {
  write(chunk: never): boolean;
  end(): unknown;
  on(event: 'drain', listener: () => void): unknown;
  off(event: 'drain', listener: () => void): unknown;
  destroy?(error?: Error): unknown;
}
