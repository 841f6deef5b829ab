import {
  asyncScheduler,
  type MonoTypeOperatorFunction,
  type ObservableInput,
  type SchedulerAction,
  type SchedulerLike,
} from '@millrace/core';
import {
  checkScheduler,
  type Flow,
  ForwardingSink,
  listen,
  operator,
  readNumber,
  type Sink,
} from '@millrace/core/kit';

/** Debounces by a fixed time. `name` is the operator that a wrong argument is blamed on. */
export function debounceByTime<T>(
  name: string,
  ms: number,
  scheduler: SchedulerLike,
): MonoTypeOperatorFunction<T> {
  ms = readNumber(name, 'ms', ms);
  checkScheduler(name, scheduler);
  return operator((downstream) => new TimeDebounceSink(downstream, ms, scheduler));
}

/** Holds the newest value until a subclass releases it, or the source completes. */
abstract class DebounceSink<T> extends ForwardingSink<T> {
  /** The flow that the timers or the duration hang on. It exists exactly while a value is held. */
  protected wait: Flow | undefined = undefined;
  protected latest: T | undefined = undefined;

  constructor(downstream: Sink<T>) {
    super(downstream, downstream.flow.fork());
  }

  override complete(): void {
    if (this.wait) this.finishWith(this.release());
    else this.finish();
  }

  /** Ends the wait, and gives up the value that was held. */
  protected release(): T {
    const { wait, latest } = this;
    this.wait = this.latest = undefined;
    wait?.unsubscribe();
    return latest as T;
  }
}

/** Waits for a stream that is chosen for each value. */
export class SelectorDebounceSink<T> extends DebounceSink<T> {
  constructor(
    downstream: Sink<T>,
    private readonly duration: (value: T) => ObservableInput<unknown>,
  ) {
    super(downstream);
  }

  next(value: T): void {
    const { duration, wait: previous } = this;
    // Hold first: tearing down the previous duration may push a newer value, which must win.
    const wait = (this.wait = this.output.fork());
    this.latest = value;
    previous?.unsubscribe();
    if (wait.closed) return;
    let silence: ObservableInput<unknown>;
    try {
      silence = duration(value);
    } catch (error) {
      return this.fail(error);
    }
    listen(
      silence,
      wait,
      { next: () => this.emit(this.release()), error: (error) => this.fail(error) },
      'debounce',
    );
  }
}

/** This many values within a millisecond are a burst. */
const BURST = 64;

/**
 * Waits for a fixed time. A value only notes when it came; the one timer looks at that when it fires, and
 * sleeps on if it must. Reading the clock is then most of a value's cost, so a burst is timed once, at its end.
 */
class TimeDebounceSink<T> extends DebounceSink<T> {
  private lastArrival = 0;
  private runStart = 0;
  private runLength = 0;
  private inBurst = false;

  constructor(
    downstream: Sink<T>,
    private readonly ms: number,
    private readonly scheduler: SchedulerLike,
  ) {
    super(downstream);
  }

  next(value: T): void {
    this.latest = value;
    if (this.inBurst) return;
    const now = (this.lastArrival = this.scheduler.now());
    if (!this.wait) this.sleep((this.wait = this.output.branch()));
    else if (now - this.runStart >= 1) {
      this.runStart = now;
      this.runLength = 0;
    } else if (++this.runLength === BURST) this.beginBurst(this.wait);
  }

  private sleep(wait: Flow): void {
    let since = this.lastArrival;
    // One task serves the whole wait, so it keeps its place among the timers of one instant, as in RxJS.
    const wake = (task: SchedulerAction<unknown>): void => {
      this.endBurst();
      // RxJS believes the clock, even when it says that the timer is early.
      const isOver = !import.meta.dropIn && this.lastArrival === since;
      const left = isOver ? 0 : this.lastArrival + this.ms - this.scheduler.now();
      since = this.lastArrival;
      if (left > 0) task.schedule(undefined, left);
      else this.emit(this.release());
    };
    wait.add(
      this.scheduler.schedule(function () {
        wake(this);
      }, this.ms),
    );
  }

  private beginBurst(wait: Flow): void {
    // Another scheduler's next turn may be a whole frame away, which would be too late a time for the burst.
    if (import.meta.dropIn || this.scheduler !== asyncScheduler) return;
    this.inBurst = true;
    wait.add(this.scheduler.schedule(() => this.endBurst()));
  }

  private endBurst(): void {
    if (import.meta.dropIn || !this.inBurst) return;
    this.inBurst = false;
    this.runLength = 0;
    const now = this.scheduler.now();
    // A timer of 0 ms may take 1 ms, even a fake one. That millisecond was silence.
    if (now - this.lastArrival > 1) this.lastArrival = now;
  }
}
