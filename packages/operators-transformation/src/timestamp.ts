import type { OperatorFunction, TimestampProvider } from '@millrace/core';
import { argumentError, epochOf } from '@millrace/core/kit';
import { map } from './map';

/** A value with the time at which it came. */
export interface Timestamp<T> {
  value: T;
  /** Milliseconds since 1970, unless the clock that was given counts otherwise. */
  timestamp: number;
}

/**
 * Pairs each value with the date at which it came.
 *
 * @example
 * ```ts
 * of('a').pipe(timestamp()); // { value: 'a', timestamp: Date.now() }
 * ```
 */
export function timestamp<T>(clock?: TimestampProvider): OperatorFunction<T, Timestamp<T>> {
  if (clock !== undefined && typeof (clock as Partial<TimestampProvider> | null)?.now !== 'function') {
    throw argumentError('timestamp', 'clock', 'an object with a now method', clock);
  }
  return map((value: T) => ({ value, timestamp: epochOf(clock) }));
}
