import {
  asyncScheduler,
  type MonoTypeOperatorFunction,
  type QueueOptions,
  type SchedulerLike,
} from '@millrace/core';
import {
  Backlog,
  checkScheduler,
  ContextQueue,
  DrainingSink,
  operator,
  Queue,
  readCount,
  readHighWaterMark,
  readNumber,
  type Sink,
} from '@millrace/core/kit';
import { checkOptions, settingAndScheduler } from './mechanisms/arguments';

/**
 * Lets at most `count` values through in any `perMs` milliseconds. The others wait, in order, and so does the
 * source's completion or error.
 *
 * @example
 * ```ts
 * range(1, 5).pipe(rateLimit(2, 50)); // 1 2 at once, 3 4 at 50 ms, 5 at 100 ms
 * ```
 */
export function rateLimit<T>(
  count: number,
  perMs: number,
  options?: QueueOptions,
  scheduler?: SchedulerLike,
): MonoTypeOperatorFunction<T>;
export function rateLimit<T>(
  count: number,
  perMs: number,
  scheduler: SchedulerLike,
): MonoTypeOperatorFunction<T>;
export function rateLimit<T>(count: number, perMs: number, ...rest: unknown[]): MonoTypeOperatorFunction<T> {
  const [options = {}, scheduler = asyncScheduler] = settingAndScheduler<QueueOptions>(rest);
  count = readCount('rateLimit', 'count', count, 1);
  perMs = readNumber('rateLimit', 'perMs', perMs, 0);
  checkOptions('rateLimit', options);
  const highWaterMark = readHighWaterMark('rateLimit', options.highWaterMark);
  checkScheduler('rateLimit', scheduler);
  return operator((downstream) => new RateLimitSink(downstream, count, perMs, scheduler, highWaterMark));
}

class RateLimitSink<T> extends DrainingSink<T> {
  private readonly backlog: Backlog<T>;
  /** When each recent value stops counting against the limit, oldest first. */
  private readonly expiries = new Queue<number>();
  /** Each value leaves in the async context that it came in, whoever's timer it waited for. */
  private readonly contexts = new ContextQueue();
  private readonly send = (value: T): void => this.downstream.next(value);
  private sleeping = false;

  constructor(
    downstream: Sink<T>,
    private readonly count: number,
    private readonly perMs: number,
    private readonly scheduler: SchedulerLike,
    highWaterMark: number | undefined,
  ) {
    super(downstream, downstream.flow.fork());
    this.backlog = new Backlog('rateLimit', this.flow, (error) => this.fail(error), highWaterMark);
  }

  next(value: T): void {
    this.contexts.note();
    this.backlog.push(value);
    this.advance();
  }

  /** Whatever the consumer, the error waits for the values before it. */
  override error(error: unknown): void {
    this.end(() => this.fail(error));
  }

  protected step(): boolean {
    if (this.backlog.size === 0 || this.sleeping || this.output.paused) return false;
    const { expiries } = this;
    const now = this.scheduler.now();
    while (expiries.size > 0 && expiries.at(0) <= now) expiries.shift();
    if (expiries.size < this.count) {
      expiries.push(now + this.perMs);
      this.contexts.run(this.send, this.backlog.shift());
    } else {
      this.sleep(expiries.at(0) - now);
    }
    return true;
  }

  protected isEmpty(): boolean {
    return this.backlog.size === 0;
  }

  protected regulate(): void {
    this.backlog.regulate(this.sleeping || this.output.paused);
  }

  private sleep(delay: number): void {
    this.sleeping = true;
    const wake = (): void => {
      this.sleeping = false;
      this.advance();
    };
    this.output.add(this.scheduler.schedule(wake, delay));
  }
}
