import {
  type BackpressureControls,
  type BackpressureStrategy,
  concatMap,
  map,
  type Observable,
} from 'millrace';
import { range, type SchedulerLike, share, tap, timer, withBackpressure } from 'millrace';

export interface LaneSettings {
  readonly strategy: BackpressureStrategy;
  readonly bufferSize: number;
  readonly sourceCanWait: boolean;
  /** In values a second. They are read again for each value. */
  readonly producerRate: { readonly value: number };
  readonly consumerRate: { readonly value: number };
}

export interface Reading {
  readonly held: number;
  readonly delivered: number;
  readonly dropped: number;
  /** How many milliseconds the value that was delivered last had waited. */
  readonly wait: number;
  readonly failure: string;
}

/** A producer and a consumer, with one strategy between them. */
export class Lane {
  readonly valve: Observable<number> & BackpressureControls;
  private wait = 0;
  private failure = '';

  constructor(settings: LaneSettings, scheduler: SchedulerLike) {
    const { strategy, bufferSize, sourceCanWait, producerRate, consumerRate } = settings;
    const pacedAt = (rate: { readonly value: number }) =>
      concatMap(() => timer(1000 / rate.value, scheduler), { highWaterMark: 0 });

    // Each value is the time of its own making.
    const producer = range(0, Infinity).pipe(
      pacedAt(producerRate),
      map(() => scheduler.now()),
    );
    // `share` passes no pause on, which makes the producer one that cannot wait.
    const source = sourceCanWait ? producer : producer.pipe(share());
    this.valve = source.pipe(withBackpressure({ strategy, bufferSize }));
    this.valve
      .pipe(
        tap((made) => (this.wait = scheduler.now() - made)),
        pacedAt(consumerRate),
      )
      .subscribe({ error: (error: Error) => (this.failure = String(error)) });
  }

  read(): Reading {
    const { delivered, dropped } = this.valve.getStats();
    return { held: this.valve.getBufferSize(), delivered, dropped, wait: this.wait, failure: this.failure };
  }
}
