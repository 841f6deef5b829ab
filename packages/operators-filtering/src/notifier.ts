import {
  argumentError,
  asyncScheduler,
  checkDue,
  checkScheduler,
  from,
  type Observable,
  type ObservableInput,
  type SchedulerLike,
  timer,
} from '@millrace/core';

/** Turns a notifier argument into a stream, or throws an error that names the operator. */
export function toNotifier(
  caller: string,
  name: string,
  input: ObservableInput<unknown>,
): Observable<unknown> {
  try {
    return from(input);
  } catch {
    throw argumentError(caller, name, 'an observable, a promise or an iterable', input);
  }
}

/** A notifier that fires after a delay or at a date. */
export function notifierAt(
  caller: string,
  name: string,
  due: number | Date,
  scheduler: SchedulerLike = asyncScheduler,
): Observable<unknown> {
  checkDue(caller, name, due);
  checkScheduler(caller, scheduler);
  return timer(due, scheduler);
}
