import {
  isObservable,
  type Observable,
  type ObservableInput,
  type OperatorFunction,
  type ReadonlyReflex,
  type SchedulerLike,
} from '@millrace/core';
import { applyTo, fromArgument, isNumeric } from '@millrace/core/kit';
import { settingAndScheduler } from './mechanisms/arguments';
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
export function buffer<T>(ms: number, scheduler: SchedulerLike): OperatorFunction<T, T[]>;
/**
 * Derives a value that holds the latest batch of the source's changes. It starts at `[]`.
 *
 * @example
 * ```ts
 * const x = reflex({ initialValue: 0 });
 * buffer(x, 50).subscribe(console.log); // [], and [1, 2] after 50 ms
 * x.setValue(1);
 * x.setValue(2);
 * ```
 */
export function buffer<T>(
  source: ReadonlyReflex<T>,
  ms: number,
  options?: BufferOptions,
  scheduler?: SchedulerLike,
): ReadonlyReflex<T[]>;
export function buffer<T>(
  source: ReadonlyReflex<T>,
  ms: number,
  scheduler: SchedulerLike,
): ReadonlyReflex<T[]>;
export function buffer<T>(
  source: ReadonlyReflex<T>,
  closingNotifier: ObservableInput<unknown>,
): ReadonlyReflex<T[]>;
/** The same as `source.pipe(buffer(…))`. */
export function buffer<T>(
  source: Observable<T>,
  ms: number,
  options?: BufferOptions,
  scheduler?: SchedulerLike,
): Observable<T[]>;
export function buffer<T>(source: Observable<T>, ms: number, scheduler: SchedulerLike): Observable<T[]>;
export function buffer<T>(source: Observable<T>, closingNotifier: ObservableInput<unknown>): Observable<T[]>;
export function buffer<T>(
  when: number | ObservableInput<unknown>,
  ...rest: unknown[]
): OperatorFunction<T, T[]> | Observable<unknown> {
  // A stream on its own is the notifier.
  if (isObservable(when) && rest.length > 0) return applyTo(when, 'buffer', buffer, rest);
  const [options, scheduler] = settingAndScheduler<BufferOptions>(rest);
  if (isNumeric(when)) return batches('buffer', byFirstValue('buffer', Number(when), options, scheduler));
  const notifier = fromArgument(
    'buffer',
    'closingNotifier',
    when,
    'a stream input or a number of milliseconds',
  );
  return batches('buffer', byBoundaries(notifier));
}
