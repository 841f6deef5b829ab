// The classes that programs extend. RxJS's are functions, so a library compiled to ES5 can extend them too.
import * as core from '@millrace/core';

class Behavior<T> extends core.BehaviorSubject<T> {
  /** Private in RxJS, but read by many programs, and written by subclasses to change it without emitting. */
  get _value(): T {
    return this.heldValue;
  }

  set _value(value) {
    this.heldValue = value;
  }
}

export const Observable = /* @__PURE__ */ callable(
  'Observable',
  core.Observable,
  (produce) => new core.Observable(produce),
);
export const Subscription = /* @__PURE__ */ callable(
  'Subscription',
  core.Subscription,
  (teardown) => new core.Subscription(teardown),
);
export const Subscriber = /* @__PURE__ */ callable(
  'Subscriber',
  core.Subscriber,
  (destination) => new core.Subscriber(destination),
);
export const Subject = /* @__PURE__ */ callable('Subject', core.Subject, () => new core.Subject());
export const AsyncSubject = /* @__PURE__ */ callable(
  'AsyncSubject',
  core.AsyncSubject,
  () => new core.AsyncSubject(),
);
export const BehaviorSubject = /* @__PURE__ */ callable(
  'BehaviorSubject',
  Behavior,
  (value) => new Behavior(value),
);
export const ReplaySubject = /* @__PURE__ */ callable(
  'ReplaySubject',
  core.ReplaySubject,
  (size, time, clock) => new core.ReplaySubject(size, time, clock),
);

/**
 * A function that stands for a class, with the same prototype. Called without `new`, as in the `Base.call(this)`
 * that compilers write, it returns an instance of the caller's class, which they go on with in place of `this`.
 *
 * @param create - calls `new Class`. At a place of its own, the engine inlines that.
 */
function callable<C extends new (...args: never[]) => object>(
  name: string,
  Class: C,
  create: (...args: ConstructorParameters<C>) => object,
): C {
  function construct(this: object, ...args: ConstructorParameters<C>): object {
    if (new.target === construct) return create(...args);
    return Reflect.construct(
      Class,
      args,
      (new.target as unknown as C | undefined) ?? this.constructor,
    ) as object;
  }
  construct.prototype = Object.defineProperty(Class.prototype as object, 'constructor', { value: construct });
  return Object.setPrototypeOf(Object.defineProperty(construct, 'name', { value: name }), Class) as C;
}
