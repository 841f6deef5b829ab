import { reportUnhandledError } from '../runtime/config';
import { isPromiseLike, noop } from '../runtime/functions';
import { Flow } from './flow';
import type { Observer, Sink } from './sink';
import { Subscriber } from './subscriber';

/** The end of a pipeline. It calls the user's observer, and keeps what that throws away from producers. */
export class ObserverSink<T> implements Sink<T> {
  readonly flow: Flow;
  private stopped = false;

  /**
   * @param guarded - whether it listens to a producer directly. The guard between them is then its flow too.
   * @param callback - the commonest kind of observer. It stands in for `observer.next`, and saves looking that up.
   */
  constructor(
    private readonly observer: Partial<Observer<T>>,
    guarded = false,
    private callback?: (value: T) => unknown,
  ) {
    this.flow = guarded ? new Subscriber(this) : new Flow();
  }

  next(value: T): void {
    const { callback, flow } = this;
    if (flow.closed === true) return;
    try {
      const result = callback === undefined ? this.observer.next?.(value) : callback(value);
      if (result !== undefined && flow.pace.awaitsSubscriber) this.await(result);
    } catch (error) {
      reportUnhandledError(error);
    }
  }

  error(error: unknown): void {
    this.end(sendError, error);
  }

  complete(): void {
    this.end(sendCompletion);
  }

  private end(send: typeof sendError, error?: unknown): void {
    if (this.stopped || this.flow.closed) return;
    this.stopped = true;
    this.callback = noop;
    try {
      send(this.observer, error);
    } catch (thrown) {
      reportUnhandledError(thrown);
    }
    this.flow.unsubscribe();
  }

  private await(result: unknown): void {
    if (!isPromiseLike(result)) return;
    // Not `this`: a promise that stays pending must not keep the observer alive.
    const { flow } = this;
    const resume = (): void => flow.resume();
    flow.pause();
    result.then(resume, (error) => {
      reportUnhandledError(error);
      resume();
    });
  }
}

function sendError(observer: Partial<Observer<never>>, error: unknown): void {
  if (observer.error) observer.error(error);
  else reportUnhandledError(error);
}

function sendCompletion(observer: Partial<Observer<never>>): void {
  observer.complete?.();
}
