import { Queue } from '../collections/queue';
import { captureContext, type Context } from '../runtime/context';

/** The async contexts of the values in a queue, so that each leaves in the one that it came in. */
export class ContextQueue {
  /** @internal It stays empty on a host without such contexts. */
  readonly contexts = new Queue<Context>();

  /** Call it when a value is queued. */
  note(): void {
    const context = captureContext();
    if (context) this.contexts.push(context);
  }

  /** Calls `send` with the oldest value, in that value's context. */
  run<T, R>(send: (value: T) => R, value: T): R {
    return this.contexts.size ? this.contexts.shift().runInAsyncScope(send, undefined, value) : send(value);
  }
}
