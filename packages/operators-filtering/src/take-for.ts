import type { MonoTypeOperatorFunction, SchedulerLike } from '@millrace/core';
import { notifierAt } from './mechanisms/notifier';
import { takeUntil } from './take-until';

/**
 * Emits the values of the first `ms` after subscription, and completes.
 *
 * @example
 * ```ts
 * interval(100).pipe(takeFor(250)); // 0 1
 * ```
 */
export function takeFor<T>(ms: number, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T> {
  return takeUntil(notifierAt('takeFor', 'ms', ms, scheduler));
}
