import { noop } from '@millrace/core';
import { asNodeError, nodeStreams } from './node-streams';
import { Flushing } from './flushing';
import type { NodeWritableLike } from './node-types';
import type { Target } from './outlet';

/** What a destination tells `pipeTo`. */
export interface Pipe {
  /** Whether the destination ends and fails with the source. */
  readonly ends: boolean;
  readonly demand: () => void;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
}

/** A writable stream, open for `pipeTo`. */
interface Destination<T> extends Target<T> {
  /** Like `fail`, but it waits for nothing. */
  abort(error: unknown): void;
}

/** Treats a web stream as `ReadableStream.pipeTo` does: writes under way finish before an error is passed on. */
export function webDestination<T>(stream: WritableStream<T>, pipe: Pipe): Destination<T> {
  const writer = stream.getWriter();
  let lastWrite = Promise.resolve();
  let ended = false;
  let released = false;

  const release = (): void => {
    released = true;
    writer.releaseLock();
  };
  const resolve = (): void => {
    release();
    pipe.resolve();
  };
  const reject = (error: unknown): void => {
    release();
    pipe.reject(error);
  };
  const abort = (error: unknown): void => {
    if (pipe.ends) writer.abort(error).catch(noop);
    reject(error);
  };
  writer.closed.then(() => ended || reject(endedEarly()), reject);

  return {
    failsOnDemand: false,
    write(value) {
      const write = (lastWrite = writer.write(value));
      // Not `writer.ready`, which never settles at a high-water mark of 0.
      write.then(() => {
        if (!released && (write === lastWrite || hasRoom(writer))) pipe.demand();
      }, reject);
      return !released && hasRoom(writer);
    },
    end() {
      ended = true;
      (pipe.ends ? writer.close() : lastWrite).then(resolve, reject);
    },
    fail: (error) => void lastWrite.then(() => abort(error), reject),
    abort,
  };
}

function hasRoom(writer: WritableStreamDefaultWriter): boolean {
  return (writer.desiredSize ?? 0) > 0;
}

interface NodeState {
  readonly destroyed?: boolean;
  readonly errored?: unknown;
}

/** Treats a Node stream as `stream.pipeline` does: an error destroys it at once, with what it has buffered. */
export function nodeDestination<T>(stream: NodeWritableLike & NodeState, pipe: Pipe): Destination<T> {
  const { finished } = nodeStreams('pipeTo');
  // Nothing can reopen these two.
  const ends = pipe.ends && stream !== process.stdout && stream !== process.stderr;
  const flushing = ends ? undefined : Flushing.of(stream);
  let ended = false;

  const stopWatching = finished(stream as NodeJS.WritableStream, { readable: false }, (error) => {
    stream.off('drain', pipe.demand);
    if (error) pipe.reject(error);
    else if (ended) pipe.resolve();
    else pipe.reject(endedEarly());
  });
  stream.on('drain', pipe.demand);

  // What was written may yet fail, or have failed. Its 'error' event is still to come, and must find a listener.
  const leaveOpen = (then = noop): void => {
    stream.off('drain', pipe.demand);
    const leave = (): void => {
      if (stream.errored) return;
      stopWatching();
      then();
    };
    if (flushing) flushing.whenDone(leave);
    else leave();
  };
  const fail = (error: unknown): void => {
    if (ends) stream.destroy?.(asNodeError(error));
    else leaveOpen();
    pipe.reject(error);
  };

  return {
    failsOnDemand: false,
    write: (value) => (flushing ?? stream).write(value as never),
    end() {
      // A destroyed stream drops writes without a word, and `end()` would make it pass for finished.
      if (stream.destroyed) return pipe.reject(stream.errored ?? endedEarly());
      ended = true;
      if (ends) return void stream.end();
      leaveOpen(pipe.resolve);
    },
    fail,
    abort: fail,
  };
}

function endedEarly(): Error {
  return new Error('pipeTo: the destination was ended before the source completed');
}
