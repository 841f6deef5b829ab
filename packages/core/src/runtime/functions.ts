/** Returns its argument. */
export function identity<T>(value: T): T {
  return value;
}

/** Does nothing. */
export function noop(): void {
  // The point of it.
}

/** Whether `value` has a method of that name. */
export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[name] === 'function';
}

/** Whether `value` is a promise or another thenable. */
export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
