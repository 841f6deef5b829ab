import { hasMethod } from '../runtime/functions';

/** A Node stream, as far as `from` needs one. */
export interface NodeStream {
  /** Set on a request that an HTTP server has received. */
  readonly method?: unknown;
  readonly writable?: boolean;
  readonly closed?: boolean;
  readonly errored?: unknown;
  readonly _readableState?: { readonly emitClose?: boolean; readonly reading?: boolean };
  iterator?<T>(options: { destroyOnReturn: boolean }): AsyncIterator<T>;
  on(event: 'error' | 'readable' | 'close', listener: (error: Error) => void): unknown;
  destroy(): unknown;
}

export function isNodeStream(value: object): value is NodeStream {
  return hasMethod(value, 'destroy') && hasMethod(value, 'on') && hasMethod(value, 'pipe');
}

/** Destroys `stream`, and settles when it has closed, if it can be trusted to say so. */
export function destroy(stream: NodeStream): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const { emitClose, reading } = stream._readableState ?? {};
    // A socket emits 'close' by itself, and a file's read ends. Any other read may hold up the closing for ever.
    const tells = 'connecting' in stream || (emitClose && (!reading || 'fd' in stream));
    if (stream.closed !== false || stream.errored || !tells) resolve(undefined);
    // Some streams report being destroyed as an abort.
    stream.on('error', (error) => error.name === 'AbortError' || reject(error));
    stream.on('close', resolve);
    // As `for await` does: a request would take its socket with it, which the response still needs.
    if (typeof stream.method === 'string' && 'socket' in stream) stream.socket = null;
    stream.destroy();
  });
}
