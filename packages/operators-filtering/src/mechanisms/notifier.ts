import { asyncScheduler, type Observable, type SchedulerLike, timer } from '@millrace/core';
import { checkScheduler, readDue } from '@millrace/core/kit';

/** A notifier that fires after a delay or at a date. */
export function notifierAt(
  caller: string,
  name: string,
  due: number | Date,
  scheduler: SchedulerLike = asyncScheduler,
): Observable<unknown> {
  due = readDue(caller, name, due);
  checkScheduler(caller, scheduler);
  return timer(due, scheduler);
}
