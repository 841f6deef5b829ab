import { readNumber } from '../runtime/arguments';
import type { Observable } from '../stream/observable';
import { producer } from '../stream/producer';
import { checkScheduler, delayUntil, isScheduler, readDue } from '../time/arguments';
import { asyncScheduler } from '../time/async-scheduler';
import type { Scheduler, SchedulerLike } from '../time/types';

/**
 * Emits 0 after a delay or at a date, and completes.
 *
 * @example
 * ```ts
 * timer(50); // 0, after 50 ms
 * ```
 */
export function timer(due: number | Date, scheduler?: SchedulerLike): Observable<0>;
/** Emits 0 after a delay or at a date, and then counts up every `period` ms. It cannot wait for its consumer. */
export function timer(
  due: number | Date,
  period: number | undefined,
  scheduler?: SchedulerLike,
): Observable<number>;
export function timer(
  due: number | Date = 0,
  period?: number | SchedulerLike,
  scheduler: SchedulerLike = asyncScheduler,
): Observable<number> {
  if (isScheduler(period)) return timer(due, undefined, period);
  due = readDue('timer', 'due', due);
  if (period != null) period = readNumber('timer', 'period', period);
  checkScheduler('timer', scheduler);
  return period != null && period >= 0 ? ticks(due, period, scheduler) : once(due, scheduler);
}

/**
 * Counts up from 0, every `period` ms, without drift. It cannot wait for its consumer.
 *
 * @example
 * ```ts
 * interval(100).pipe(take(3)); // 0 1 2, at 100, 200 and 300 ms
 * ```
 */
export function interval(period = 0, scheduler: SchedulerLike = asyncScheduler): Observable<number> {
  period = readNumber('interval', 'period', period);
  checkScheduler('interval', scheduler);
  return ticks(period, Math.max(0, period), scheduler);
}

function once(due: number | Date, scheduler: SchedulerLike): Observable<number> {
  return producer((sink) => {
    const { flow } = sink;
    const fire = (): void => {
      if (!flow.closed) sink.next(0);
      if (!flow.closed) sink.complete();
    };
    flow.add(scheduler.schedule(fire, delayUntil(due, scheduler)));
  });
}

function ticks(
  due: number | Date,
  period: number,
  scheduler: SchedulerLike & Partial<Scheduler>,
): Observable<number> {
  return producer((sink) => {
    const { flow } = sink;
    const delay = delayUntil(due, scheduler);
    let count = 0;
    const tick = (): void => {
      if (!flow.closed) sink.next(count++);
    };
    // A period of 0 means "the scheduler's next turn". That may be on this very stack, so it must see the flow close.
    flow.add(
      period > 0 && scheduler.schedulePeriodically
        ? scheduler.schedulePeriodically(tick, delay, period)
        : scheduler.schedule(function () {
            tick();
            if (!flow.closed) this.schedule(undefined, period);
          }, delay),
    );
  });
}
