import { readCount, readNumber } from '../runtime/arguments';
import { noop } from '../runtime/functions';
import type { Observable } from '../stream/observable';
import { producer } from '../stream/producer';
import { checkScheduler, readDue } from '../time/arguments';
import { asyncScheduler } from '../time/async-scheduler';
import type { SchedulerLike } from '../time/types';
import { EMPTY } from './empty';
import { timer } from './timer';

/**
 * Emits `count` numbers from `start` on: the first at `due`, and the others `period` ms apart. It completes
 * with the last. It cannot wait for its consumer.
 *
 * @example
 * ```ts
 * intervalRange(1, 3, 10, 100); // 1 2 3, at 10, 110 and 210 ms
 * ```
 */
export function intervalRange(
  start: number,
  count: number,
  due: number | Date,
  period: number,
  scheduler: SchedulerLike = asyncScheduler,
): Observable<number> {
  start = readNumber('intervalRange', 'start', start);
  count = readCount('intervalRange', 'count', count, 0);
  due = readDue('intervalRange', 'due', due);
  period = readNumber('intervalRange', 'period', period, 0);
  checkScheduler('intervalRange', scheduler);
  if (count === 0) return EMPTY;
  const ticks = timer(due, period, scheduler);
  return producer((sink) => {
    const flow = sink.flow.branch();
    ticks.attach({
      flow,
      next(index) {
        const isLast = index === count - 1;
        if (isLast) flow.unsubscribe();
        sink.next(start + index);
        if (isLast && !sink.flow.closed) sink.complete();
      },
      error: noop,
      complete: noop,
    });
  });
}
