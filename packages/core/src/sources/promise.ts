import { reportUnhandledError } from '../runtime/config';
import { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';
import { deliver } from './scalar';

/** The result of a promise. If the consumer is paused when it comes, it waits. */
export class PromiseSource<T> extends Observable<T> {
  constructor(private readonly promise: PromiseLike<T>) {
    super();
  }

  override attach(sink: Sink<T>): void {
    // `resolve` hands back a native promise as it is, and tames a thenable that calls back twice.
    Promise.resolve(this.promise).then(
      (value) => settle(sink, deliver, value),
      (error: unknown) => settle(sink, reject, error),
    );
  }
}

function settle<T, A>(sink: Sink<T>, send: (sink: Sink<T>, argument: A) => void, argument: A): void {
  try {
    if (!sink.flow.closed) send(sink, argument);
  } catch (error) {
    reportUnhandledError(error);
  }
}

function reject<T>(sink: Sink<T>, error: unknown): void {
  sink.error(error);
}
