import { reportUnhandledError } from '../runtime/config';
import type { Flow } from '../stream/flow';
import { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';
import { hasInteropKey } from './interop';
import { deliver } from './scalar';

/** The result of a promise. If the consumer is paused when it comes, it waits. */
export class PromiseSource<T> extends Observable<T> {
  constructor(private readonly promise: PromiseLike<T>) {
    super();
  }

  override attach(sink: Sink<T>): void {
    attachPromise(this.promise, sink);
  }
}

/** Whether `input` is a native promise and nothing else. It is the commonest input that is no stream. */
export function isPlainPromise(input: unknown): input is Promise<unknown> {
  return input instanceof Promise && input.constructor === Promise && !hasInteropKey(input);
}

export function attachPromise<T>(promise: PromiseLike<T>, sink: Sink<T>): void {
  // A promise cannot be made to forget its callbacks, so they reach the sink by way of a flow. That is much
  // cheaper than a teardown.
  let { flow } = sink;
  if (flow.recipient !== undefined) flow = flow.branch();
  flow.recipient = sink;
  // `resolve` hands back a native promise as it is, and tames a thenable that calls back twice.
  Promise.resolve(promise).then(onValue.bind(flow), onError.bind(flow));
}

// Bound, since that takes half the memory of two closures.
function onValue(this: Flow, value: unknown): void {
  settle(this, fulfil, value);
}

function onError(this: Flow, error: unknown): void {
  settle(this, reject, error);
}

function settle<T, A>(flow: Flow, send: (sink: Sink<T>, argument: A) => void, argument: A): void {
  const sink = flow.recipient as Sink<T> | undefined;
  try {
    if (sink !== undefined) send(sink, argument);
  } catch (error) {
    reportUnhandledError(error);
  }
}

function fulfil<T>(sink: Sink<T>, value: T): void {
  if (sink.nextLast !== undefined && sink.flow.open) sink.nextLast(value);
  else deliver(sink, value);
}

function reject<T>(sink: Sink<T>, error: unknown): void {
  if (!sink.flow.closed) sink.error(error);
}
