import type { ObservableInput, ObservedValueOf } from '@millrace/core';
import { argumentError } from '@millrace/core/kit';
import { asNodeError, nodeStreams } from './node-streams';
import type { NodeReadable } from './node-types';
import { Outlet } from './outlet';
import { sourceOf } from './source-of';

/** The options of {@link toNodeReadable}. */
export interface NodeReadableOptions {
  /** Whether values are read as they are, which is the default. If not, they must be strings or bytes. */
  objectMode?: boolean | undefined;
}

/**
 * Makes a Node `Readable` that pulls one value for each read. The first read subscribes, and destroying it
 * unsubscribes. It closes when the source has cleaned up. A Node stream cannot carry `null`, which
 * gives an error.
 *
 * @example
 * ```ts
 * for await (const n of toNodeReadable(range(1, 3))) console.log(n); // 1 2 3
 * ```
 */
export function toNodeReadable<O extends ObservableInput<unknown>>(
  source: O,
  { objectMode = true }: NodeReadableOptions = {},
): NodeReadable<ObservedValueOf<O>> {
  if (typeof objectMode !== 'boolean')
    throw argumentError('toNodeReadable', 'objectMode', 'a boolean', objectMode);
  const outlet = new Outlet<unknown>('toNodeReadable', sourceOf('toNodeReadable', source), {
    failsOnDemand: true,
    write(value) {
      if (objectMode ? value === null : !isText(value)) {
        throw argumentError(
          'toNodeReadable',
          'a value',
          objectMode ? 'other than null' : 'a string or bytes',
          value,
        );
      }
      const flowing = readable.readableFlowing;
      readable.push(value);
      // An empty chunk adds nothing, nor does part of a character after `setEncoding`, and Node may then never
      // ask for more. So go on while nothing is buffered, unless a listener took the chunk and paused the stream.
      return !objectMode && !readable.readableLength && readable.readableFlowing === flowing;
    },
    end: () => readable.push(null),
    fail: (error) => readable.destroy(asNodeError(error)),
  });
  const { Readable } = nodeStreams('toNodeReadable');
  const readable: NodeReadable<unknown> = new Readable({
    objectMode,
    // An error empties the stream's own buffer, so nothing may wait there.
    highWaterMark: 0,
    read: () => outlet.demand(),
    destroy(error, done) {
      outlet.leave().then(
        () => done(error),
        (failure) => done(error ?? asNodeError(failure)),
      );
    },
  });
  return readable;
}

function isText(value: unknown): boolean {
  return typeof value === 'string' || ArrayBuffer.isView(value);
}
