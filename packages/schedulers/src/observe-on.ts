import type { MonoTypeOperatorFunction, ObserveOnOptions, SchedulerLike } from '@millrace/core';
import {
  argumentError,
  checkCount,
  checkNumber,
  checkScheduler,
  operator,
  SchedulingSink,
} from '@millrace/core/kit';

/**
 * Delivers each event in a task on `scheduler`, after an optional delay in milliseconds. The source is paused
 * while `bufferSize` values wait.
 *
 * @example
 * ```ts
 * of('later').pipe(observeOn(asapScheduler)).subscribe(console.log);
 * console.log('now'); // now later
 * ```
 */
export function observeOn<T>(
  scheduler: SchedulerLike,
  delayOrOptions?: number | ObserveOnOptions,
): MonoTypeOperatorFunction<T> {
  checkScheduler('observeOn', scheduler);
  const options = typeof delayOrOptions === 'object' ? { ...delayOrOptions } : { delay: delayOrOptions };
  const { delay = 0, delayError = true, bufferSize }: ObserveOnOptions = options;
  checkNumber('observeOn', 'delay', delay);
  if (typeof delayError !== 'boolean')
    throw argumentError('observeOn', 'delayError', 'true or false', delayError);
  if (bufferSize !== undefined) checkCount('observeOn', 'bufferSize', bufferSize, 1);
  return operator((downstream) => new SchedulingSink(downstream, scheduler, options));
}
