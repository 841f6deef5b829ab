import type { Subscriber } from '../stream/subscriber';

/** A listener that emits what `select` makes of its arguments, or fails with what that throws. */
export function selecting<T>(
  subscriber: Subscriber<T>,
  select: (...values: unknown[]) => T,
): (...values: unknown[]) => void {
  return (...values) => {
    if (subscriber.closed) return;
    let value: T;
    try {
      value = select(...values);
    } catch (error) {
      return subscriber.error(error);
    }
    subscriber.next(value);
  };
}
