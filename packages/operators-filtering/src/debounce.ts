import {
  argumentError,
  asyncScheduler,
  type MonoTypeOperatorFunction,
  type ObservableInput,
  operator,
  type SchedulerLike,
} from '@millrace/core';
import { debounceByTime, SelectorDebounceSink } from './debouncing';

/**
 * Emits the last value after `ms` of silence, or when the source completes. It never pauses its source.
 *
 * @example
 * ```ts
 * of('h', 'he', 'hey').pipe(debounce(300)); // hey
 * ```
 */
export function debounce<T>(ms: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;
/** Emits a value when the stream that `duration` returns for it emits, unless a newer value has come. */
export function debounce<T>(duration: (value: T) => ObservableInput<unknown>): MonoTypeOperatorFunction<T>;
export function debounce<T>(
  duration: number | ((value: T) => ObservableInput<unknown>),
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  if (typeof duration === 'number') return debounceByTime('debounce', duration, scheduler);
  if (typeof duration !== 'function') {
    throw argumentError('debounce', 'duration', 'a number of milliseconds or a function', duration);
  }
  return operator((downstream) => new SelectorDebounceSink(downstream, duration));
}
