import { BackpressureError, config, type Observable } from '@millrace/core';
import {
  Backlog,
  DrainingSink,
  Queue,
  reportUnhandledError,
  type Sink,
  takesResults,
} from '@millrace/core/kit';
import { NAME, type ValveSettings } from './valve-settings';

/** What the subscriptions of one `withBackpressure` stream share. */
export interface Valve<T> extends ValveSettings<T> {
  readonly onOverflow: ((error: BackpressureError) => void) | undefined;
  readonly stats: { received: number; delivered: number; dropped: number; peak: number };
  readonly sinks: Set<ValveSink<T>>;
  paused: boolean;
}

/** One subscription: its buffer, and the strategy at work on it. */
export class ValveSink<T> extends DrainingSink<T> {
  // A value that the subscriber feeds back is judged once the subscriber has returned: only then is it known
  // whether the subscriber is busy.
  private readonly arrivals = new Backlog<T>(NAME, this.flow, (error) => this.fail(error));
  private readonly waiting = new Queue<T>();
  private processing = false;
  private recheckPending = false;
  private holding = false;

  constructor(
    downstream: Sink<T>,
    private readonly valve: Valve<T>,
  ) {
    super(downstream, downstream.flow.fork());
  }

  get size(): number {
    // A value's subscriber may be busy with the current value, which it got on subscribing and not from here.
    const occupied = this.valve.onOverflow ? this.isBusy() : this.processing;
    return this.waiting.size + (occupied ? 1 : 0);
  }

  override start(source: Observable<T>): void {
    this.output.awaitSubscriber();
    this.valve.sinks.add(this);
    this.output.add(() => {
      this.valve.sinks.delete(this);
      this.discardWaiting();
    });
    source.attach(this);
  }

  next(value: T): void {
    this.arrivals.push(value);
    this.advance();
  }

  /** Whatever the consumer, the error waits for the values before it. */
  override error(error: unknown): void {
    this.end(() => this.fail(error));
  }

  protected step(): boolean {
    const canDrain = this.waiting.size > 0 && !this.isBusy();
    if (!canDrain && this.arrivals.size === 0) return false;
    const shut = this.isShut();
    if (this.output.closed) return false;
    if (canDrain && !shut) this.deliver(this.waiting.shift());
    else if (this.arrivals.size > 0) this.admit(this.arrivals.shift(), shut);
    else {
      if (!this.valve.paused) this.recheckLater();
      return false;
    }
    return true;
  }

  protected isEmpty(): boolean {
    return this.size === 0;
  }

  protected regulate(): void {
    const { holding } = this;
    this.holding = this.valve.strategy === 'buffer' && this.size >= this.valve.bufferSize;
    if (this.holding && !holding) this.flow.pause();
    else if (holding && !this.holding) this.flow.resume();
    this.arrivals.regulate(false);
  }

  protected override resumed(): void {
    this.processing = false;
    super.resumed();
  }

  private isBusy(): boolean {
    return this.processing || this.output.paused;
  }

  /** Whether `pause()` or the predicate holds values back. */
  private isShut(): boolean {
    const { paused, shouldApplyBackpressure } = this.valve;
    if (paused || !shouldApplyBackpressure) return paused;
    try {
      return shouldApplyBackpressure();
    } catch (error) {
      this.abort(error);
      return true;
    }
  }

  private admit(value: T, shut: boolean): void {
    const { strategy, bufferSize, stats } = this.valve;
    stats.received++;
    if (!shut && this.waiting.size === 0 && !this.isBusy()) return this.deliver(value);
    const full = this.size >= bufferSize;
    switch (strategy) {
      case 'drop':
        return full || shut ? this.discard(value) : this.enqueue(value);
      case 'buffer':
        // A result that is flushed had obeyed the pause.
        return full && !(this.holding && takesResults(this.flow)) ? this.discard(value) : this.enqueue(value);
      case 'sliding':
        return full && this.waiting.size > 0 ? this.slide(value) : this.enqueue(value);
      case 'error':
        return full || shut ? this.overflow(value) : this.enqueue(value);
    }
  }

  private deliver(value: T): void {
    this.valve.stats.delivered++;
    this.processing = true;
    this.recordPeak();
    this.downstream.next(value);
    this.processing = this.output.paused;
  }

  private enqueue(value: T): void {
    this.waiting.push(value);
    if (this.waiting.size <= config.queueLimit) return this.recordPeak();
    const message = `${NAME}: ${config.queueLimit} values are waiting. Lower bufferSize, or raise config.queueLimit.`;
    this.abort(new BackpressureError(message));
  }

  private slide(value: T): void {
    const oldest = this.waiting.shift();
    this.waiting.push(value);
    this.discard(oldest);
  }

  private overflow(value: T): void {
    const { onOverflow } = this.valve;
    const error = new BackpressureError();
    if (onOverflow) {
      this.discard(value);
      onOverflow(error);
    } else {
      this.waiting.push(value);
      this.abort(error);
    }
  }

  private discard(value: T): void {
    const { onDrop, stats } = this.valve;
    stats.dropped++;
    try {
      onDrop(value);
    } catch (error) {
      if (this.output.closed) reportUnhandledError(error);
      else this.abort(error);
    }
  }

  /** Fails at once. What waits is discarded first, so that the error handler sees the final totals. */
  private abort(error: unknown): void {
    const downstream = this.detach();
    this.discardWaiting();
    if (!this.output.closed) downstream.error(error);
    this.flow.unsubscribe();
  }

  /** For a stream that is over: an error from `onDrop` has no subscriber left to go to. */
  private discardWaiting(): void {
    const { onDrop, stats } = this.valve;
    this.arrivals.clear();
    while (this.waiting.size > 0) {
      stats.dropped++;
      try {
        onDrop(this.waiting.shift());
      } catch (error) {
        reportUnhandledError(error);
      }
    }
  }

  private recordPeak(): void {
    const { stats } = this.valve;
    stats.peak = Math.max(stats.peak, this.size);
  }

  private recheckLater(): void {
    if (this.recheckPending) return;
    this.recheckPending = true;
    const recheck = (): void => {
      this.recheckPending = false;
      this.advance();
    };
    this.output.add(this.valve.scheduler.schedule(recheck, this.valve.recheckInterval));
  }
}
