import { type BackpressureStrategy, combineLatest, type Observable, reflex, scan } from 'millrace';
import { startWith, Subject, switchMap, VirtualTimeScheduler } from 'millrace';
import { Lane, type Reading } from './lane';

export const STRATEGIES: BackpressureStrategy[] = ['drop', 'sliding', 'buffer', 'error'];
export const READINGS_A_SECOND = 10;
export const CHART_LENGTH = 12 * READINGS_A_SECOND;
/** A rate looks one second back, so the history is that much longer than a chart. */
const HISTORY_LENGTH = CHART_LENGTH + READINGS_A_SECOND;

/** The four strategies under the same conditions. */
export class Experiment {
  readonly producerRate = reflex({ initialValue: 30 });
  readonly consumerRate = reflex({ initialValue: 20 });
  readonly bufferSize = reflex({ initialValue: 40 });
  readonly sourceCanWait = reflex({ initialValue: true });
  readonly paused = reflex({ initialValue: false });
  readonly restarts = new Subject<void>();

  /**
   * Each strategy's latest readings, oldest first. The lanes run in virtual time, one step for each of the
   * `ticks`, so that a busy or hidden page slows them all alike and distorts none.
   */
  histories(ticks: Observable<unknown>): Observable<Reading[][]> {
    return combineLatest([
      this.bufferSize,
      this.sourceCanWait,
      this.restarts.pipe(startWith(undefined)),
    ]).pipe(switchMap(([bufferSize, sourceCanWait]) => this.run(bufferSize, sourceCanWait, ticks)));
  }

  private run(
    bufferSize: number,
    sourceCanWait: boolean,
    ticks: Observable<unknown>,
  ): Observable<Reading[][]> {
    const { producerRate, consumerRate } = this;
    const scheduler = new VirtualTimeScheduler();
    const lanes = STRATEGIES.map(
      (strategy) => new Lane({ strategy, bufferSize, sourceCanWait, producerRate, consumerRate }, scheduler),
    );
    const start = lanes.map((lane) => [lane.read()]);
    // The lanes have no real timers, so they need no stopping: they end when nothing advances their clock.
    return ticks.pipe(
      scan((histories) => {
        for (const { valve } of lanes) valve[this.paused.value ? 'pause' : 'resume']();
        scheduler.advanceBy(1000 / READINGS_A_SECOND);
        return histories.map((history, index) => [...history.slice(1 - HISTORY_LENGTH), lanes[index].read()]);
      }, start),
      startWith(start),
    );
  }
}
