import type { MonoTypeOperatorFunction, SchedulerLike } from '@millrace/core';
import { notifierAt } from './mechanisms/notifier';
import { skipUntil } from './skip-until';

/**
 * Ignores the values of the first `ms` after subscription.
 *
 * @example
 * ```ts
 * interval(100).pipe(skipFor(250), take(3)); // 2 3 4
 * ```
 */
export function skipFor<T>(ms: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T> {
  return skipUntil(notifierAt('skipFor', 'ms', ms, scheduler));
}
