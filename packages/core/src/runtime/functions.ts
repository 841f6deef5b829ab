/** Returns its argument. */
export function identity<T>(value: T): T {
  return value;
}

/** Does nothing. */
export function noop(): void {
  // The point of it.
}

/** Whether `value` has a method of that name. The engine cannot cache this look-up, so hot paths spell it out. */
export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[name] === 'function';
}

/** Whether `value` holds teardowns, as the subscribers of every library of RxJS's kind do. */
export function isSubscription(value: unknown): value is { add(teardown: { unsubscribe(): void }): void } {
  const candidate = value as { add?: unknown; unsubscribe?: unknown } | null | undefined;
  return typeof candidate?.add === 'function' && typeof candidate.unsubscribe === 'function';
}

/** Whether `value` is a promise or another thenable. */
export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
