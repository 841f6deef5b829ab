import type { Observable, UnaryFunction } from '@millrace/core';
import { createValve, valveSettings } from './mechanisms/valve';
import type { BackpressureControls, BackpressureOptions } from './strategy';

/**
 * Puts a bounded buffer before a slow consumer, with a strategy for when it is full. The consumer is busy while
 * it has paused its flow, or while a promise that the subscriber returned is pending.
 *
 * @example
 * ```ts
 * const latest = range(1, 100).pipe(withBackpressure({ strategy: 'sliding', bufferSize: 3 }));
 * latest.subscribe(async (n) => console.log(n)); // 1 99 100
 * latest.getStats().dropped; // 97
 * ```
 */
export function withBackpressure<T>(
  options: BackpressureOptions<T>,
): UnaryFunction<Observable<T>, Observable<T> & BackpressureControls> {
  const settings = valveSettings(options);
  return (source) => {
    const { operator, controls } = createValve(settings);
    return Object.assign(operator(source), controls);
  };
}
