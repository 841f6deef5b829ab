import { reportUnhandledError } from '../runtime/config';
import { isPromiseLike, noop } from '../runtime/functions';
import { Flow } from './flow';
import type { Observer, Sink } from './sink';

/** The end of a pipeline. It calls the user's observer, and keeps what that throws away from producers. */
export class ObserverSink<T> implements Sink<T> {
  readonly flow = new Flow();
  private stopped = false;

  /** `callback`, the commonest kind of observer, stands in for `observer.next` and saves looking that up. */
  constructor(
    private readonly observer: Partial<Observer<T>>,
    private callback?: (value: T) => unknown,
  ) {}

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
    this.end((observer) => (observer.error ? observer.error(error) : reportUnhandledError(error)));
  }

  complete(): void {
    this.end((observer) => observer.complete?.());
  }

  private end(notify: (observer: Partial<Observer<T>>) => void): void {
    if (this.stopped || this.flow.closed) return;
    this.stopped = true;
    this.callback = noop;
    try {
      notify(this.observer);
    } catch (error) {
      reportUnhandledError(error);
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
