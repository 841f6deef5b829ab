import { reportUnhandledError } from '../runtime/config';
import { isPromiseLike } from '../runtime/functions';
import { scopes, unscoped } from '../runtime/scopes';
import type { Observer } from './sink';
import { reportStopped, Subscriber } from './subscriber';

/** An observer with no callbacks. */
export const NOBODY: Partial<Observer<unknown>> = { error: undefined, complete: undefined };

/**
 * The end of a pipeline, and what `subscribe` returns. It calls the user's observer, and keeps what that throws away
 * from producers. It is a subscriber too, so a producer with no operator below it needs no other.
 */
export class ObserverSink<T> extends Subscriber<T> {
  /** `callback`, the commonest kind of observer, stands in for `observer.next` and saves looking that up. */
  constructor(
    private observer: Partial<Observer<T>>,
    private callback?: (value: T) => unknown,
  ) {
    super();
  }

  override next(value: T): void {
    if (this.stopped === true) return reportStopped({ kind: 'N', value }, this);
    // Not `this.next`, which a producer may have wrapped.
    if (scopes.current?.track) return unscoped(ObserverSink.prototype.next.bind(this, value));
    const { callback } = this;
    try {
      const result = callback === undefined ? this.observer.next?.(value) : callback(value);
      if (result !== undefined && this.pace.awaitsSubscriber) this.await(result);
    } catch (error) {
      reportUnhandledError(error);
    }
  }

  override unsubscribe(): void {
    // Whoever keeps the subscription after this keeps nothing else.
    this.observer = NOBODY;
    this.callback = undefined;
    super.unsubscribe();
  }

  protected override sendError(error: unknown): void {
    try {
      if (this.observer.error) this.observer.error(error);
      else reportUnhandledError(error);
    } catch (thrown) {
      reportUnhandledError(thrown);
    }
  }

  protected override sendCompletion(): void {
    try {
      this.observer.complete?.();
    } catch (error) {
      reportUnhandledError(error);
    }
  }

  private await(result: unknown): void {
    if (!isPromiseLike(result)) return;
    this.pause();
    result.then(
      () => this.resume(),
      (error) => {
        reportUnhandledError(error);
        this.resume();
      },
    );
  }
}
