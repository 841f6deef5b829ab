import {
  asyncScheduler,
  type MonoTypeOperatorFunction,
  type Observable,
  type SchedulerLike,
} from '@millrace/core';
import { checkScheduler, listen, operator, readNumber, type Sink } from '@millrace/core/kit';
import { checkOptions } from './arguments';
import { LatestSink } from './latest-sink';

/** The options of `sample(ms)`. */
export interface SampleOptions {
  /** Whether a value that is still unseen when the source completes is emitted then. The default is false. */
  emitLast?: boolean | undefined;
}

/** Emits the newest unseen value whenever `notifier` emits. */
export function sampleOn<T>(notifier: Observable<unknown>): MonoTypeOperatorFunction<T> {
  return operator((downstream) => new NotifiedSink(downstream, notifier));
}

/** Emits the newest unseen value on a grid that starts at the subscription. */
export function sampleEvery<T>(
  caller: string,
  ms: number,
  options: SampleOptions = {},
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  ms = readNumber(caller, 'period', ms, 0);
  checkOptions(caller, options);
  checkScheduler(caller, scheduler);
  const { emitLast = false } = options;
  return operator((downstream) => new GridSink(downstream, ms, emitLast, scheduler));
}

class NotifiedSink<T> extends LatestSink<T> {
  constructor(
    downstream: Sink<T>,
    private readonly notifier: Observable<unknown>,
  ) {
    super(downstream);
  }

  override start(source: Observable<T>): void {
    source.attach(this);
    listen(this.notifier, this.output.fork(), {
      next: () => {
        if (this.pending) this.emit(this.take());
      },
      error: (error) => this.fail(error),
    });
  }
}

/** It sets a timer only while a value is pending, so a silent source costs nothing. */
class GridSink<T> extends LatestSink<T> {
  private readonly origin: number;
  private point = 0;

  constructor(
    downstream: Sink<T>,
    private readonly period: number,
    private readonly emitLast: boolean,
    private readonly scheduler: SchedulerLike,
  ) {
    super(downstream);
    this.origin = scheduler.now();
  }

  override next(value: T): void {
    const scheduled = this.pending;
    super.next(value);
    if (!scheduled)
      this.flow.add(this.scheduler.schedule(() => this.emit(this.take()), this.untilNextPoint()));
  }

  override complete(): void {
    if (this.emitLast && this.pending) this.finishWith(this.take());
    else this.finish();
  }

  private untilNextPoint(): number {
    if (this.period === 0) return 0;
    const elapsed = this.scheduler.now() - this.origin;
    // A host timer may fire a little early. Counting the points keeps one from being used twice.
    this.point = Math.max(this.point, Math.floor(elapsed / this.period)) + 1;
    return this.point * this.period - elapsed;
  }
}
