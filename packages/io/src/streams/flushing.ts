import { nodeStreams } from './node-streams';

type Writable = InstanceType<ReturnType<typeof nodeStreams>['Writable']>;

/** Writes to a Node stream that is to stay open, and so will not say by finishing that all went well. */
export class Flushing {
  private unwritten = 0;
  private done: (() => void) | undefined = undefined;

  private constructor(private readonly stream: Writable & { readonly pending?: boolean }) {}

  /**
   * Gives nothing for a stream that cannot be waited for. A transform's writes wait for its reader, who may come
   * only afterwards, and middleware around an HTTP response may drop the callback of a write.
   */
  static of(stream: object): Flushing | undefined {
    const { Transform, Writable } = nodeStreams('pipeTo');
    return stream instanceof Writable && !(stream instanceof Transform) ? new Flushing(stream) : undefined;
  }

  write(value: unknown): boolean {
    const hasRoom = this.stream.write(value, this.written);
    this.unwritten++;
    return hasRoom;
  }

  /** Calls `done` when the stream is open and has taken every write, unless it fails first. */
  whenDone(done: () => void): void {
    const { stream } = this;
    // A corked stream writes nothing until its owner goes on.
    if (this.unwritten > 0 && stream.writableLength > 0 && !stream.writableCorked) this.done = done;
    else if (stream.pending) stream.once('ready', done);
    else done();
  }

  private readonly written = (error: unknown): void => {
    if (!error && --this.unwritten === 0) this.done?.();
  };
}
