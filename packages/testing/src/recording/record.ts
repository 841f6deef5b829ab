import {
  asyncScheduler,
  currentClock,
  from,
  type ObservableInput,
  type ObservableNotification,
  type SchedulerLike,
} from '@millrace/core';
import { attachInput, checkScheduler, Flow, readCount, readNumber } from '@millrace/core/kit';
import { label } from '../values/format';

/** An event and its time: `{ time, kind: 'N', value }`, `{ time, kind: 'E', error }` or `{ time, kind: 'C' }`. */
export type RecordedEvent<T = unknown> = ObservableNotification<T> & { time: number };

/** The options of {@link record}. */
export interface RecordOptions {
  /** Whether to start paused. */
  paused?: boolean | undefined;
  /** Makes a slow consumer, which pauses for this many milliseconds after each value. */
  busyFor?: number | undefined;
  /** Where time comes from. It is not needed inside `run`. */
  scheduler?: SchedulerLike | undefined;
}

/** A consumer that notes all it is sent, even during a pause. */
export interface Recording<T> {
  /** Every event so far. Times are the scheduler's in virtual time, and count from `record` in real time. */
  readonly events: RecordedEvent<T>[];
  /** Every value so far. */
  readonly values: T[];
  /** Whether the stream has completed. */
  readonly completed: boolean;
  /** The error that the stream ended with, if it did. */
  readonly error: unknown;
  /** Whether the stream has ended or been unsubscribed. */
  readonly closed: boolean;
  /** Asks the source to wait. Pausing twice is the same as once. */
  pause(): void;
  /** Lets the source go on. */
  resume(): void;
  /** Resumes, and pauses again after `count` more values (1 by default). */
  pull(count?: number): void;
  unsubscribe(): void;
  /** The events on one line: `a@0 b@200 |@400`. An error is `#@400`. */
  toString(): string;
}

/**
 * Subscribes to `source` at once, with a consumer that notes each event and its time, and can pause.
 *
 * @example
 * ```ts
 * new TestScheduler().run(({ cold, flush }) => {
 *   const recording = record(cold('-a-b|'));
 *   flush();
 *   console.log(recording.values, String(recording)); // ['a', 'b'] a@1 b@3 |@4
 * });
 * ```
 */
export function record<T>(source: ObservableInput<T>, options: RecordOptions = {}): Recording<T> {
  const busyFor =
    options.busyFor === undefined ? undefined : readNumber('record', 'busyFor', options.busyFor, 0);
  if (options.scheduler !== undefined) checkScheduler('record', options.scheduler);
  return new Recorder(from(source), { ...options, busyFor });
}

class Recorder<T> implements Recording<T> {
  readonly events: RecordedEvent<T>[] = [];
  readonly values: T[] = [];
  completed = false;
  error: unknown = undefined;
  private readonly flow = new Flow();
  /** How many more values it wants. It holds a pause exactly while this is 0. */
  private demand = Infinity;

  constructor(source: ObservableInput<T>, { paused, busyFor, scheduler }: RecordOptions) {
    const { events, flow } = this;
    const clock = currentClock();
    const origin = scheduler || clock.requestTurn ? 0 : clock.now();
    const now = (): number => (scheduler ?? clock).now() - origin;
    if (paused) this.pause();
    // A bare sink, with no guard, so that an operator which emits after the end is caught in the act.
    attachInput(source, {
      flow,
      next: (value) => {
        events.push({ time: now(), kind: 'N', value });
        this.values.push(value);
        if (this.demand > 0) this.want(this.demand - 1);
        if (busyFor === undefined) return;
        flow.pause();
        flow.add((scheduler ?? asyncScheduler).schedule(() => flow.resume(), busyFor));
      },
      error: (error) => {
        events.push({ time: now(), kind: 'E', error });
        this.error = error;
        flow.unsubscribe();
      },
      complete: () => {
        events.push({ time: now(), kind: 'C' });
        this.completed = true;
        flow.unsubscribe();
      },
    });
  }

  get closed(): boolean {
    return this.flow.closed;
  }

  pause(): void {
    this.want(0);
  }

  resume(): void {
    this.want(Infinity);
  }

  pull(count = 1): void {
    this.want(readCount('pull', 'count', count, 0));
  }

  unsubscribe(): void {
    this.flow.unsubscribe();
  }

  toString(): string {
    const symbolOf = (event: RecordedEvent): string =>
      event.kind === 'N' ? label(event.value) : event.kind === 'E' ? '#' : '|';
    return this.events.map((event) => `${symbolOf(event)}@${event.time}`).join(' ');
  }

  private want(demand: number): void {
    const before = this.demand;
    this.demand = demand;
    if (before && !demand) this.flow.pause();
    else if (demand && !before) this.flow.resume();
  }
}
