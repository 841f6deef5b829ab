import { argumentError, isScheduler } from '@millrace/core/kit';

/** Throws a `TypeError` unless `options` is an options object. A scheduler there would be silently ignored. */
export function checkOptions(caller: string, options: unknown): void {
  if (isScheduler(options)) throw new TypeError(`${caller}: the scheduler goes after the options`);
  if (typeof options !== 'object' || !options) throw argumentError(caller, 'options', 'an object', options);
}
