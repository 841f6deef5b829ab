import { SchedulingSink } from '../kit/scheduling-sink';
import type { Observable } from '../stream/observable';
import { producer } from '../stream/producer';
import type { Sink } from '../stream/sink';
import type { SchedulerLike } from '../time/types';
import { stepwise } from './stepwise';

/** Subscribes to a source in a task on a scheduler, and delivers each of its events in another. */
export function scheduleStream<T>(
  caller: string,
  source: Observable<T>,
  scheduler: SchedulerLike,
): Observable<T> {
  return producer((sink) => attachLater(source, new SchedulingSink(sink, scheduler, {}, caller), scheduler));
}

/** Pulls one value a turn. As in RxJS, opening the iterator counts as a turn. */
export function scheduleIteration<T>(source: Observable<T>, scheduler: SchedulerLike): Observable<T> {
  return producer((sink) => attachLater(stepwise(source, scheduler), sink, scheduler));
}

function attachLater<T>(source: Observable<T>, sink: Sink<T>, scheduler: SchedulerLike): void {
  sink.flow.add(
    scheduler.schedule(() => {
      if (import.meta.dropIn || !sink.flow.closed) source.attach(sink);
    }),
  );
}
