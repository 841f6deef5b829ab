import type { Observable, UnaryFunction } from '@millrace/core';
import { argumentError, fromArgument } from '@millrace/core/kit';
import { checkSignal } from '../arguments';
import { nodeDestination, type Pipe, webDestination } from './destinations';
import type { NodeWritableLike } from './node-types';
import { Outlet } from './outlet';

/** The options of {@link pipeTo}. */
export interface PipeToOptions {
  /** Whether the destination is ended on completion, and destroyed or aborted on an error. The default is true. */
  end?: boolean | undefined;
  /** Stops the source when it aborts. The promise rejects with its reason. */
  signal?: AbortSignal | undefined;
}

/**
 * Writes every value to a Node or web stream, and pauses the source while that is full. It is the last step
 * of a `pipe`, and gives a promise that resolves when the destination has finished and the source has cleaned
 * up. If either side fails, the other is stopped and the promise rejects.
 *
 * @example
 * ```ts
 * const log = new WritableStream<number>({ write: (n) => console.log(n) });
 * await range(1, 3).pipe(pipeTo(log)); // 1 2 3
 * ```
 */
export function pipeTo<T>(
  writable: WritableStream<T> | NodeWritableLike,
  { end = true, signal }: PipeToOptions = {},
): UnaryFunction<Observable<T>, Promise<void>> {
  const { getWriter, write, on } = Object(writable) as Record<string, unknown>;
  if (!getWriter && !(write && on)) {
    throw argumentError('pipeTo', 'the destination', 'a Node or web writable stream', writable);
  }
  if (typeof end !== 'boolean') throw argumentError('pipeTo', 'end', 'a boolean', end);
  checkSignal('pipeTo', signal);
  return (source) =>
    new Promise((resolve, reject) => {
      const abort = (): void => destination.abort(signal!.reason);
      let stopped = false;
      // The first outcome counts, and an error of either side counts before one of the clean-up.
      const stop = (cleaned: () => void, failed: (error: unknown) => void): void => {
        if (stopped) return;
        stopped = true;
        signal?.removeEventListener('abort', abort);
        outlet.leave().then(cleaned, failed);
      };
      const pipe: Pipe = {
        ends: end,
        demand: () => outlet.demand(),
        resolve: () => stop(resolve, reject),
        reject(error) {
          const fail = (): void => reject(error);
          stop(fail, fail);
        },
      };
      const values = fromArgument('pipeTo', 'the source', source);
      const destination =
        'getWriter' in writable ? webDestination(writable, pipe) : nodeDestination<T>(writable, pipe);
      const outlet = new Outlet('pipeTo', values, destination);
      outlet.claimCleanUp();
      if (signal?.aborted) return abort();
      signal?.addEventListener('abort', abort);
      outlet.demand();
    });
}
