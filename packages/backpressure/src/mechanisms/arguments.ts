import type { SchedulerLike } from '@millrace/core';
import { argumentError, isScheduler } from '@millrace/core/kit';

/** Reads the last two arguments of an operator: a setting that may be left out, and a scheduler. */
export function settingAndScheduler<S>([setting, scheduler]: unknown[]): [
  S | undefined,
  SchedulerLike | undefined,
] {
  if (scheduler === undefined && isScheduler(setting)) return [undefined, setting];
  return [setting as S | undefined, scheduler as SchedulerLike | undefined];
}

/** Throws a `TypeError` unless `options` is an options object. A scheduler there would be silently ignored. */
export function checkOptions(caller: string, options: unknown): void {
  if (isScheduler(options)) throw new TypeError(`${caller}: the scheduler goes after the options`);
  if (typeof options !== 'object' || !options) throw argumentError(caller, 'options', 'an object', options);
}
