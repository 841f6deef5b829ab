import {
  isObservable,
  type MonoTypeOperatorFunction,
  type Observable,
  type ObservableInput,
  type ReadonlyReflex,
  type SchedulerLike,
} from '@millrace/core';
import { applyTo, fromArgument, isNumeric } from '@millrace/core/kit';
import { settingAndScheduler } from './mechanisms/arguments';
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
export function sample<T>(ms: number, scheduler: SchedulerLike): MonoTypeOperatorFunction<T>;
/**
 * Derives a value that starts at the source's, and catches up with it on a grid or at a notifier's signal.
 *
 * @example
 * ```ts
 * const x = reflex({ initialValue: 0 });
 * sample(x, 16).subscribe(console.log); // 0, and 2 after 16 ms
 * x.setValue(1);
 * x.setValue(2);
 * ```
 */
export function sample<T>(
  source: ReadonlyReflex<T>,
  ms: number,
  options?: SampleOptions,
  scheduler?: SchedulerLike,
): ReadonlyReflex<T>;
export function sample<T>(source: ReadonlyReflex<T>, ms: number, scheduler: SchedulerLike): ReadonlyReflex<T>;
export function sample<T>(source: ReadonlyReflex<T>, notifier: ObservableInput<unknown>): ReadonlyReflex<T>;
/** The same as `source.pipe(sample(…))`. */
export function sample<T>(
  source: Observable<T>,
  ms: number,
  options?: SampleOptions,
  scheduler?: SchedulerLike,
): Observable<T>;
export function sample<T>(source: Observable<T>, ms: number, scheduler: SchedulerLike): Observable<T>;
export function sample<T>(source: Observable<T>, notifier: ObservableInput<unknown>): Observable<T>;
export function sample<T>(
  when: number | ObservableInput<unknown>,
  ...rest: unknown[]
): MonoTypeOperatorFunction<T> | Observable<unknown> {
  // A stream on its own is the notifier.
  if (isObservable(when) && rest.length > 0) return applyTo(when, 'delay', sample, rest);
  const [options, scheduler] = settingAndScheduler<SampleOptions>(rest);
  if (isNumeric(when)) return sampleEvery('sample', Number(when), options, scheduler);
  return sampleOn(fromArgument('sample', 'notifier', when, 'a stream input or a number of milliseconds'));
}
