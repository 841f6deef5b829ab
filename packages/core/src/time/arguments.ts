import { argumentError, checkNumber, readNumber } from '../runtime/arguments';
import { currentClock } from './clock';
import type { SchedulerLike, TimestampProvider } from './types';

/** Whether an argument is a scheduler. */
export function isScheduler(value: unknown): value is SchedulerLike {
  return (
    typeof value === 'object' && typeof (value as Partial<SchedulerLike> | null)?.schedule === 'function'
  );
}

/** Throws a `TypeError` unless `value` is a scheduler. */
export function checkScheduler(caller: string, value: unknown): void {
  if (!isScheduler(value))
    throw argumentError(caller, 'scheduler', 'a scheduler, such as asyncScheduler', value);
}

/** Throws unless `value` is a number of milliseconds or a valid `Date`. */
export function checkDue(caller: string, name: string, value: unknown): void {
  checkNumber(caller, name, value instanceof Date ? value.getTime() : value);
}

/** The date that `value` is, or the number of milliseconds that it is or spells. Anything else throws. */
export function readDue(caller: string, name: string, value: unknown): number | Date {
  if (!(value instanceof Date)) return readNumber(caller, name, value);
  checkDue(caller, name, value);
  return value;
}

/** How long it is until `due`, which is a delay already or a date. Never negative. */
export function delayUntil(due: number | Date, scheduler: TimestampProvider): number {
  // RxJS hands any other argument to the host's timer as it is.
  if (import.meta.dropIn && !(due instanceof Date)) return due < 0 ? 0 : due;
  return Math.max(0, typeof due === 'number' ? due : due.getTime() - epochOf(scheduler));
}

/** The date by a scheduler, in milliseconds: its `epoch()` if it has one, or else its `now()`. */
export function epochOf(scheduler: TimestampProvider & { epoch?(): number } = currentClock()): number {
  return scheduler.epoch ? scheduler.epoch() : scheduler.now();
}
