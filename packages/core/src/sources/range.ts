import { readNumber } from '../runtime/arguments';
import { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';
import { checkScheduler } from '../time/arguments';
import type { SchedulerLike } from '../time/types';
import { stepwise } from './stepwise';

/**
 * Emits `count` numbers, counting up from `start`. With one argument, that is the count and it starts at 0.
 *
 * @example
 * ```ts
 * range(5, 3); // 5 6 7
 * ```
 */
export function range(start: number, count?: number, scheduler?: SchedulerLike): Observable<number> {
  if (count == null) [start, count] = [0, start];
  start = readNumber('range', 'start', start);
  count = readNumber('range', 'count', count);
  if (scheduler != null) checkScheduler('range', scheduler);
  const source = new RangeSource(start, count + start);
  return scheduler && count > 0 ? stepwise(source, scheduler) : source;
}

export class RangeSource extends Observable<number> {
  constructor(
    private readonly start: number,
    readonly rangeEnd: number,
  ) {
    super();
  }

  override attach(sink: Sink<number>): void {
    countFrom(this.start, this.rangeEnd, sink);
  }
}

function countFrom(start: number, end: number, sink: Sink<number>): void {
  const { flow } = sink;
  let value = sink.nextRange?.(start, end, flow) ?? start;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- looked up once, not for each value
  for (const { next } = sink; value < end && flow.open;) next.call(sink, value++);
  if (flow.closed) return;
  if (value < end) flow.whenResumed(countFrom.bind(undefined, value, end, sink));
  else sink.complete();
}
