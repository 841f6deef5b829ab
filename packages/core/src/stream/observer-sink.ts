import { reportUnhandledError } from '../runtime/config';
import { isPromiseLike } from '../runtime/functions';
import { scopes } from '../runtime/scopes';
import type { Observer } from './sink';
import { Subscriber } from './subscriber';

const NOBODY = {};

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

  /** A copy in which the engine knows the class. Each value passes here. */
  override next(value: T): void {
    if (this.stopped === false && scopes.current === undefined) this.sendValue(value);
    else super.next(value);
  }

  override unsubscribe(): void {
    // Whoever keeps the subscription after this keeps nothing else.
    this.observer = NOBODY;
    this.callback = undefined;
    super.unsubscribe();
  }

  protected override sendValue(value: T): void {
    const { callback } = this;
    try {
      const result = callback === undefined ? this.observer.next?.(value) : callback(value);
      if (result !== undefined && this.pace.awaitsSubscriber) this.await(result);
    } catch (error) {
      reportUnhandledError(error);
    }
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
