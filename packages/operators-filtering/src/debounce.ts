import {
  asyncScheduler,
  isObservable,
  type MonoTypeOperatorFunction,
  type Observable,
  type ObservableInput,
  type ReadonlyReflex,
  type SchedulerLike,
} from '@millrace/core';
import { applyTo, argumentError, isNumeric, operator } from '@millrace/core/kit';
import { debounceByTime, SelectorDebounceSink } from './mechanisms/debouncing';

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
/**
 * Derives a value that starts at the source's, and catches up with it whenever it has been still for a while.
 *
 * @example
 * ```ts
 * const term = reflex({ initialValue: '' });
 * debounce(term, 300).subscribe(console.log); // '', and 'mill' after 300 ms
 * term.setValue('mill');
 * ```
 */
export function debounce<T>(
  source: ReadonlyReflex<T>,
  duration: number | ((value: T) => ObservableInput<unknown>),
  scheduler?: SchedulerLike,
): ReadonlyReflex<T>;
/** The same as `source.pipe(debounce(…))`. */
export function debounce<T>(
  source: Observable<T>,
  duration: number | ((value: T) => ObservableInput<unknown>),
  scheduler?: SchedulerLike,
): Observable<T>;
export function debounce<T>(
  duration: number | ((value: T) => ObservableInput<unknown>) | Observable<T>,
  ...rest: unknown[]
): MonoTypeOperatorFunction<T> | Observable<unknown> {
  if (isObservable(duration) && rest.length > 0) return applyTo(duration, 'delay', debounce, rest);
  const [scheduler = asyncScheduler] = rest as [SchedulerLike?];
  if (isNumeric(duration)) return debounceByTime('debounce', Number(duration), scheduler);
  if (typeof duration !== 'function') {
    throw argumentError('debounce', 'duration', 'a number of milliseconds or a function', duration);
  }
  return operator((downstream) => new SelectorDebounceSink(downstream, duration));
}
