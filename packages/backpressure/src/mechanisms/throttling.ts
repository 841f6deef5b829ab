import {
  asyncScheduler,
  type MonoTypeOperatorFunction,
  type ObservableInput,
  type SchedulerLike,
  timer,
} from '@millrace/core';
import {
  checkChoice,
  checkScheduler,
  type Flow,
  listen,
  operator,
  readNumber,
  type Sink,
} from '@millrace/core/kit';
import { checkOptions } from './arguments';
import { LatestSink } from './latest-sink';

/** Which edges of a throttling window emit. */
export interface ThrottleConfig {
  /** Whether the value that opens a window is emitted at once. The default is true. */
  leading?: boolean | undefined;
  /** Whether the newest value is emitted at the window's end, which opens the next. The default is false. */
  trailing?: boolean | undefined;
}

/**
 * What `throttle(ms, mode)` emits in each window:
 *
 * - `'lead'`: the first value.
 * - `'trail'`: the last value, at the window's end.
 * - `'both'`: the first at once, and the last at the end, which opens the next window.
 * - `'responsive'`: as `'both'`, and the first value inside a window goes out at once if it comes in the
 *   window's first third.
 */
export type ThrottleMode = 'lead' | 'trail' | 'both' | 'responsive';

type DurationSelector<T> = (value: T) => ObservableInput<unknown>;

/** Throttles with windows that end when a stream emits. */
export function throttleBy<T>(
  caller: string,
  durationOf: DurationSelector<T>,
  config?: ThrottleConfig,
): MonoTypeOperatorFunction<T> {
  if (config != null && !import.meta.dropIn) checkOptions(caller, config);
  const { leading = true, trailing = false } = config ?? {};
  return operator((downstream) => new ThrottleSink(caller, downstream, durationOf, leading, trailing));
}

/** Emits the newest value at the end of each window. Only a value from the source opens one. */
export function auditBy<T>(caller: string, durationOf: DurationSelector<T>): MonoTypeOperatorFunction<T> {
  return operator((downstream) => new AuditSink(caller, downstream, durationOf, false, true));
}

/** Throttles with windows of `ms` milliseconds. */
export function throttleFor<T>(
  caller: string,
  ms: number,
  mode: ThrottleMode,
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  ms = readNumber(caller, 'duration', ms, 0);
  checkChoice(caller, 'mode', mode, ['lead', 'trail', 'both', 'responsive']);
  checkScheduler(caller, scheduler);
  const duration = timer(ms, scheduler);
  const durationOf = (): ObservableInput<unknown> => duration;
  if (mode === 'trail') return auditBy(caller, durationOf);
  return operator((downstream) =>
    mode === 'responsive'
      ? new ResponsiveSink(caller, downstream, durationOf, ms / 3, scheduler)
      : new TimedSink(caller, downstream, durationOf, true, mode === 'both'),
  );
}

class ThrottleSink<T> extends LatestSink<T> {
  /** The flow of the stream that ends the window. */
  protected window: Flow | undefined = undefined;
  protected sourceDone = false;
  /** Whether the value that opens a window is being emitted. What the subscriber feeds back falls inside it. */
  private releasing = false;

  constructor(
    private readonly caller: string,
    downstream: Sink<T>,
    private readonly durationOf: DurationSelector<T>,
    private readonly leading: boolean,
    private readonly trailing: boolean,
  ) {
    super(downstream);
  }

  override next(value: T): void {
    super.next(value);
    if (this.isThrottling()) return;
    if (this.leading) this.release(this.take());
    else this.open(value);
  }

  override complete(): void {
    this.sourceDone = true;
    if (!(this.trailing && this.pending && this.isThrottling())) this.finish();
    this.flow.unsubscribe();
  }

  protected release(value: T): void {
    // In RxJS, what it feeds back passes too.
    this.releasing = !import.meta.dropIn;
    this.emit(value);
    this.releasing = false;
    // A source that has completed meanwhile may have left a trailing value.
    if (!this.sourceDone || this.pending) this.open(value);
  }

  // As in RxJS, the window begins once its duration is subscribed: what that emits at once does not end it.
  protected open(value: T): void {
    const window = this.output.fork();
    this.watch(value, window);
    this.window = window;
  }

  /** Subscribes to the duration for `value`, on `window`. */
  protected watch(value: T, window: Flow): void {
    if (window.closed && !import.meta.dropIn) return;
    const { durationOf } = this;
    let duration: ObservableInput<unknown>;
    try {
      duration = durationOf(value);
    } catch (error) {
      return this.fail(error);
    }
    listen(
      duration,
      window,
      {
        next: () => this.endWindow(),
        error: (error) => this.fail(error),
        complete: () => {
          this.window = undefined;
          if (this.sourceDone) this.finish();
        },
      },
      this.caller,
    );
  }

  private isThrottling(): boolean {
    return this.releasing || (this.window !== undefined && !this.window.closed);
  }

  private endWindow(): void {
    const { window } = this;
    this.window = undefined;
    window?.unsubscribe();
    if (!this.trailing) return;
    if (this.pending) this.release(this.take());
    if (this.sourceDone && !this.pending) this.finish();
  }
}

class AuditSink<T> extends ThrottleSink<T> {
  protected override release(value: T): void {
    this.emit(value);
  }

  protected override open(value: T): void {
    this.watch(value, (this.window = this.output.fork()));
  }
}

class TimedSink<T> extends ThrottleSink<T> {
  // Open first: a value that the subscriber feeds back falls inside the window.
  protected override release(value: T): void {
    if (!this.sourceDone) this.open(value);
    this.emit(value);
  }
}

class ResponsiveSink<T> extends TimedSink<T> {
  /** Until when a value may go out early. Each window lets one do so. */
  private graceEnd = -Infinity;

  constructor(
    caller: string,
    downstream: Sink<T>,
    durationOf: DurationSelector<T>,
    private readonly grace: number,
    private readonly scheduler: SchedulerLike,
  ) {
    super(caller, downstream, durationOf, true, true);
  }

  override next(value: T): void {
    const early = this.graceEnd > -Infinity && this.scheduler.now() < this.graceEnd;
    this.graceEnd = -Infinity;
    if (early) this.emit(value);
    else super.next(value);
  }

  protected override open(value: T): void {
    this.graceEnd = this.scheduler.now() + this.grace;
    super.open(value);
  }
}
