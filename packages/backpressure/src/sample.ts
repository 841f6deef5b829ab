import type { MonoTypeOperatorFunction, ObservableInput, SchedulerLike } from '@millrace/core';
import { toNotifier } from './arguments';
import { sampleEvery, sampleOn, type SampleOptions } from './mechanisms/sampling';

/**
 * Emits the newest unseen value whenever `notifier` emits.
 *
 * @example
 * ```ts
 * interval(20).pipe(sample(timer(50)), take(1)); // 1
 * ```
 */
export function sample<T>(notifier: ObservableInput<unknown>): MonoTypeOperatorFunction<T>;
/**
 * Emits the newest unseen value every `ms` milliseconds, counted from the subscription. No timer runs while
 * there is none.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(sample(50, { emitLast: true })); // 3
 * ```
 */
export function sample<T>(
  ms: number,
  options?: SampleOptions,
  scheduler?: SchedulerLike,
): MonoTypeOperatorFunction<T>;
export function sample<T>(
  when: number | ObservableInput<unknown>,
  options?: SampleOptions,
  scheduler?: SchedulerLike,
): MonoTypeOperatorFunction<T> {
  if (typeof when === 'number') return sampleEvery('sample', when, options, scheduler);
  return sampleOn(toNotifier('sample', 'notifier', when, 'a stream input or a number of milliseconds'));
}
