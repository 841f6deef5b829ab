import { BehaviorSubject as EngineBehaviorSubject } from '@millrace/core';

export { AsyncSubject, ReplaySubject, Subject } from '@millrace/core';

export class BehaviorSubject<T> extends EngineBehaviorSubject<T> {
  /** Private in RxJS, but read by many programs, and written by subclasses to change it without emitting. */
  get _value(): T {
    return this.heldValue;
  }

  set _value(value) {
    this.heldValue = value;
  }
}
