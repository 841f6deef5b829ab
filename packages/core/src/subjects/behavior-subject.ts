import type { Sink } from '../stream/sink';
import { Subject } from './subject';

/**
 * A subject with a current value, which each new subscriber gets first.
 *
 * @example
 * ```ts
 * const mode = new BehaviorSubject('light');
 * mode.subscribe(console.log); // light
 * mode.next('dark'); // dark
 * ```
 */
export class BehaviorSubject<T> extends Subject<T> {
  /** @internal Not `current`, `state` or the like, which subclasses use. */
  protected heldValue: T;

  constructor(initialValue: T) {
    super();
    this.heldValue = initialValue;
  }

  /** The current value. If the subject has failed, reading it throws that error. */
  get value(): T {
    return this.getValue();
  }

  /** The same as `value`. */
  getValue(): T {
    if (typeof this.ending === 'object') throw this.ending.error;
    this.throwIfUnsubscribed();
    return this.heldValue;
  }

  override next(value: T): void {
    super.next((this.heldValue = value));
  }

  /** @internal */
  protected override greet(sink: Sink<T>): void {
    if (!this.ending && !sink.flow.closed) sink.next(this.heldValue);
  }
}
