import {
  asyncScheduler,
  type MonoTypeOperatorFunction,
  type Observable,
  type ObservableInput,
  type ObservedValueOf,
  type OperatorFunction,
  type SchedulerLike,
  TimeoutError,
  type TimeoutInfo,
} from '@millrace/core';
import {
  argumentError,
  attachInput,
  checkFunction,
  checkScheduler,
  delayUntil,
  ForwardingSink,
  isNumeric,
  operator,
  readDue,
  readNumber,
  type Sink,
} from '@millrace/core/kit';
import { Countdown } from './mechanisms/countdown';

/** The options of `timeout`. At least one of `first` and `each` is needed. */
export interface TimeoutConfig<T, O extends ObservableInput<unknown> = ObservableInput<T>, M = unknown> {
  /** The milliseconds allowed between values, and before the first unless `first` is given. */
  each?: number | undefined;
  /** The milliseconds allowed before the first value, or the date by which it must come. */
  first?: number | Date | undefined;
  /** The scheduler that keeps the time. */
  scheduler?: SchedulerLike | undefined;
  /** Returns the stream to go on with, in place of the error. */
  with?: ((info: TimeoutInfo<T, M>) => O) | undefined;
  /** Anything; it is handed to `with`, or kept in the error's `info`. */
  meta?: M;
}

/**
 * Fails with a `TimeoutError`, or switches to another stream, when a value takes too long to come. The time
 * for which the source is paused does not count.
 *
 * @example
 * ```ts
 * timer(500).pipe(timeout({ each: 100, with: () => of('too late') })); // too late
 * ```
 */
export function timeout<T, O extends ObservableInput<unknown>, M = unknown>(
  config: TimeoutConfig<T, O, M> & { with: (info: TimeoutInfo<T, M>) => O },
): OperatorFunction<T, T | ObservedValueOf<O>>;
export function timeout<T, M = unknown>(
  config: Omit<TimeoutConfig<T, never, M>, 'with'>,
): MonoTypeOperatorFunction<T>;
/** Fails with a `TimeoutError` unless each value comes within so many milliseconds, or the first by a date. */
export function timeout<T>(due: number | Date, scheduler?: SchedulerLike): MonoTypeOperatorFunction<T>;
export function timeout<T>(
  limit: number | Date | TimeoutConfig<T, ObservableInput<unknown>>,
  defaultScheduler: SchedulerLike = asyncScheduler,
): OperatorFunction<T, unknown> {
  const config: TimeoutConfig<T, ObservableInput<unknown>> = isNumeric(limit)
    ? { each: limit }
    : limit instanceof Date
      ? { first: limit }
      : { ...limit };
  const { scheduler = defaultScheduler, with: fallback = throwTimeout, meta = null } = config;
  const due = config.first ?? config.each;
  if (due == null)
    throw argumentError('timeout', 'the limit', 'a number, a date, or an object with first or each', limit);
  const each = readNumber('timeout', 'each', config.each ?? 0);
  const first = readDue('timeout', 'first', due);
  checkFunction('timeout', 'with', fallback);
  checkScheduler('timeout', scheduler);
  const rules = { first, each, scheduler, fallback, meta };
  return operator((downstream) => new TimeoutSink(downstream, rules));
}

function throwTimeout<T>(info: TimeoutInfo<T>): never {
  throw new TimeoutError(info);
}

interface Rules<T> {
  readonly first: number | Date;
  /** 0 or less means no limit. */
  readonly each: number;
  readonly scheduler: SchedulerLike;
  readonly fallback: (info: TimeoutInfo<T>) => ObservableInput<unknown>;
  readonly meta: unknown;
}

class TimeoutSink<T> extends ForwardingSink<T, unknown> {
  private readonly countdown: Countdown;
  private seen = 0;
  private lastValue: T | null = null;

  constructor(
    downstream: Sink<unknown>,
    private readonly rules: Rules<T>,
  ) {
    super(downstream, downstream.flow.branch());
    this.countdown = new Countdown(this.flow, rules.scheduler, () => this.expire());
  }

  override start(source: Observable<T>): void {
    source.attach(this);
    if (this.seen > 0) return;
    const { first, scheduler } = this.rules;
    // RxJS lets the delay be negative, which turns virtual time back.
    if (import.meta.dropIn)
      this.countdown.start(typeof first === 'number' ? first : +first - scheduler.now());
    else this.countdown.start(delayUntil(first, scheduler));
  }

  next(value: T): void {
    this.pass(value);
    if (this.rules.each > 0) this.countdown.start(this.rules.each);
  }

  /** A promise's result. It saves setting a timer that the completion would clear. */
  nextLast(value: T): void {
    this.pass(value);
    if (!this.flow.closed) this.complete();
  }

  private pass(value: T): void {
    this.countdown.unsubscribe();
    this.seen++;
    // RxJS always reports `null`.
    if (!import.meta.dropIn) this.lastValue = value;
    this.downstream.next(value);
  }

  private expire(): void {
    const { fallback, meta } = this.rules;
    let next: ObservableInput<unknown>;
    try {
      // A teardown that throws must end the stream too, or the consumer would wait for ever.
      this.flow.unsubscribe();
      next = fallback({ meta, seen: this.seen, lastValue: this.lastValue });
    } catch (error) {
      return this.fail(error);
    }
    attachInput(next, this.detach(), 'timeout');
  }
}
