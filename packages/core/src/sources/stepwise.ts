import type { Flow } from '../stream/flow';
import type { Observable } from '../stream/observable';
import { producer } from '../stream/producer';
import type { SchedulerLike } from '../time/types';

/** Runs a synchronous source that can wait on a scheduler: it is kept paused, and let go for one event a turn. */
export function stepwise<T>(source: Observable<T>, scheduler: SchedulerLike): Observable<T> {
  return producer((sink) => {
    const flow = sink.flow.fork();
    if (flow.closed) return;
    flow.pause();
    source.attach({
      flow,
      next(value) {
        flow.pause();
        sink.next(value);
      },
      error: (error) => sink.error(error),
      complete: () => flow.whenResumed(() => sink.complete()),
    });
    takeTurns(scheduler, flow, sink.flow);
  });
}

function takeTurns(scheduler: SchedulerLike, source: Flow, output: Flow): void {
  output.add(
    scheduler.schedule(function () {
      if (!output.open) return output.whenResumed(() => takeTurns(scheduler, source, output));
      source.resume();
      // It is paused again unless it has ended.
      if (source.paused && !output.closed) this.schedule();
    }),
  );
}
