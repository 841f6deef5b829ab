import type { ObservableInput, OperatorFunction, SchedulerLike } from '@millrace/core';
import { toNotifier } from './arguments';
import { batches } from './mechanisms/batches';
import { byBoundaries } from './mechanisms/by-boundaries';
import { type BufferOptions, byFirstValue } from './mechanisms/by-first-value';

/**
 * Collects values, and emits them as an array whenever `closingNotifier` emits and when the source completes.
 *
 * @example
 * ```ts
 * interval(20).pipe(take(3), buffer(timer(50))); // [0, 1] [2]
 * ```
 */
export function buffer<T>(closingNotifier: ObservableInput<unknown>): OperatorFunction<T, T[]>;
/**
 * Opens a batch at a value, and emits it `ms` milliseconds later, when it is full, or when the source
 * completes. No batch is empty, and one that falls due waits while the consumer is busy.
 *
 * @example
 * ```ts
 * range(1, 5).pipe(buffer(50, { maxSize: 2 })); // [1, 2] [3, 4] [5]
 * ```
 */
export function buffer<T>(
  ms: number,
  options?: BufferOptions,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T[]>;
export function buffer<T>(
  when: number | ObservableInput<unknown>,
  options?: BufferOptions,
  scheduler?: SchedulerLike,
): OperatorFunction<T, T[]> {
  if (typeof when === 'number') return batches('buffer', byFirstValue('buffer', when, options, scheduler));
  const notifier = toNotifier(
    'buffer',
    'closingNotifier',
    when,
    'a stream input or a number of milliseconds',
  );
  return batches('buffer', byBoundaries(notifier));
}
