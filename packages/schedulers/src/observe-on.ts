import type { MonoTypeOperatorFunction, ObserveOnOptions, SchedulerLike } from '@millrace/core';
import {
  argumentError,
  checkScheduler,
  operator,
  readCount,
  readNumber,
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
  const options: ObserveOnOptions =
    typeof delayOrOptions === 'object' ? { ...delayOrOptions } : { delay: delayOrOptions };
  const { delay = 0, delayError = true, bufferSize } = options;
  options.delay = readNumber('observeOn', 'delay', delay);
  if (typeof delayError !== 'boolean')
    throw argumentError('observeOn', 'delayError', 'true or false', delayError);
  if (bufferSize !== undefined) options.bufferSize = readCount('observeOn', 'bufferSize', bufferSize, 1);
  return operator((downstream) => new SchedulingSink(downstream, scheduler, options));
}
