import {
  type BackpressureError,
  isObservable,
  type Observable,
  type ReadonlyReflex,
  type Reflex,
  type UnaryFunction,
} from '@millrace/core';
import { applyTo, traced } from '@millrace/core/kit';
import { createValve } from './mechanisms/valve';
import { valveSettings } from './mechanisms/valve-settings';
import type { BackpressureControls, BackpressureOptions } from './backpressure-strategy';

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
): UnaryFunction<Observable<T>, Observable<T> & BackpressureControls>;
/**
 * Derives a value that waits for its subscribers. With the Error strategy, the write that overflows throws.
 * If the source is writable, so is the result: its writes go to the source.
 *
 * @example
 * ```ts
 * const x = reflex({ initialValue: 0 });
 * const controlled = withBackpressure(x, { strategy: 'buffer', bufferSize: 100 });
 * controlled.pause();
 * x.setValue(1);
 * controlled.value; // 0 until controlled.resume()
 * ```
 */
export function withBackpressure<T>(
  source: Reflex<T>,
  options: BackpressureOptions<T>,
): Reflex<T> & BackpressureControls;
export function withBackpressure<T>(
  source: ReadonlyReflex<T>,
  options: BackpressureOptions<T>,
): ReadonlyReflex<T> & BackpressureControls;
/** The same as `source.pipe(withBackpressure(…))`. */
export function withBackpressure<T>(
  source: Observable<T>,
  options: BackpressureOptions<T>,
): Observable<T> & BackpressureControls;
export function withBackpressure<T>(
  options: BackpressureOptions<T> | Observable<T>,
  ...rest: unknown[]
): UnaryFunction<Observable<T>, Observable<T> & BackpressureControls> | Observable<unknown> {
  if (isObservable(options)) return applyTo(options, 'backpressure', valved, rest.slice(0, 1));
  return valved(options);
}

/** A value passes `onOverflow`, to hand the Error strategy's error to the writer. */
function valved<T>(
  options: BackpressureOptions<T>,
  onOverflow?: (error: BackpressureError) => void,
): UnaryFunction<Observable<T>, Observable<T> & BackpressureControls> {
  const settings = valveSettings(options);
  return traced((source) => {
    const { operator, controls } = createValve(settings, onOverflow);
    return Object.assign(operator(source), controls);
  });
}
