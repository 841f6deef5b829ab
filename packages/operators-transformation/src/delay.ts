import { asyncScheduler, type MonoTypeOperatorFunction, type SchedulerLike } from '@millrace/core';
import { checkScheduler, ContextQueue, delayUntil, operator, readDue, type Sink } from '@millrace/core/kit';
import { DelayingSink } from './mechanisms/delaying';

/**
 * Emits each value `due` milliseconds later, or not before a date. Completion follows the last value, but an
 * error comes at once, and the values that are not yet due are lost. It pauses its source when 65,536 values
 * are being delayed.
 *
 * @example
 * ```ts
 * of(1, 2).pipe(delay(100)); // 1 2, after 100 ms
 * ```
 */
export function delay<T>(
  due: number | Date,
  scheduler: SchedulerLike = asyncScheduler,
): MonoTypeOperatorFunction<T> {
  due = readDue('delay', 'due', due);
  checkScheduler('delay', scheduler);
  return operator((downstream) => new DelaySink(downstream, due, scheduler));
}

/**
 * Up to this many waiting values get a timer each, which keeps their order among other timers of the same
 * moment. Beyond it, the values of one millisecond share a timer, so a flood costs only its place in the queue.
 */
const OWN_TIMERS = import.meta.dropIn ? Infinity : 128;

interface Batch {
  readonly millisecond: number | undefined;
  size: number;
}

class DelaySink<T> extends DelayingSink<T, T> {
  private newest: Batch | undefined = undefined;
  private releasing = 0;
  /** Each value leaves in the async context that it came in, whoever's timer it shares. */
  private readonly contexts = new ContextQueue();
  private readonly send = (value: T): void => this.release(value);

  constructor(
    downstream: Sink<T>,
    private readonly delay: number | Date,
    private readonly scheduler: SchedulerLike,
  ) {
    super('delay', downstream);
  }

  override next(value: T): void {
    const { newest, scheduler, delayed } = this;
    this.contexts.note();
    if (!this.admit(value)) return;
    const millisecond = delayed.size > OWN_TIMERS ? Math.floor(scheduler.now()) : undefined;
    if (millisecond !== undefined && millisecond === newest?.millisecond) newest.size++;
    else this.schedule({ millisecond, size: 1 });
  }

  // What the last value feeds back may complete the source, and must not end the stream before that value has left.
  protected override isEmpty(): boolean {
    return super.isEmpty() && (this.failed || this.releasing === 0);
  }

  private schedule(batch: Batch): void {
    const { output, scheduler } = this;
    const release = (): void => {
      if (this.newest === batch) this.newest = undefined;
      this.releasing++;
      for (; batch.size > 0 && !this.failed && !output.closed; batch.size--)
        this.contexts.run(this.send, this.delayed.shift());
      this.releasing--;
      this.advance();
    };
    this.newest = batch;
    output.add(
      scheduler.schedule(
        function () {
          release();
          // RxJS's schedulers leave a finished task open, which would keep it in the flow.
          this.unsubscribe();
        },
        delayUntil(this.delay, scheduler),
      ),
    );
  }
}
