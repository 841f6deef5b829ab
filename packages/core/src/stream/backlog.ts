import { Queue } from '../collections/queue';
import { readCount } from '../runtime/arguments';
import { config } from '../runtime/config';
import { BackpressureError } from '../runtime/errors';

/** The option of every operator that queues. */
export interface QueueOptions {
  /**
   * How many values may wait before the source is paused. It resumes at half. `0` pulls one value at a time,
   * and `Infinity` never pauses. The default is `config.highWaterMark`, which is 128.
   */
  highWaterMark?: number | undefined;
}

/** What a {@link Backlog} paces: a forked flow, or something that stands in for one. */
export interface Pausable {
  pause(): void;
  resume(): void;
  /** Called when more values come although it was asked to pause. */
  renew?(): void;
}

/** The queue of an operator that makes values wait. It paces its source, and obeys `config.queueLimit`. */
export class Backlog<T> extends Queue<T> {
  private holding = false;

  /**
   * @param name - the operator, for the overflow error
   * @param source - the forked flow that the values come in on
   * @param fail - ends the stream when the queue overflows
   */
  constructor(
    private readonly name: string,
    private readonly source: Pausable,
    private readonly fail: (error: BackpressureError) => void,
    private readonly highWaterMark = config.highWaterMark,
  ) {
    super();
  }

  /** Queues a value, and pauses the source at the high-water mark. At the limit, calls `fail` instead. */
  override push(value: T): void {
    if (!import.meta.dropIn && this.size >= config.queueLimit) {
      const error = overflowError(this.name, this.size);
      this.clear();
      return this.fail(error);
    }
    super.push(value);
    if (this.size >= this.highWaterMark) this.hold();
  }

  /**
   * Resumes the source if there is room. It may emit before this returns, so call it last, after taking
   * values out and dealing with them.
   *
   * @param busy - whether a new value would have to wait; it matters only at a high-water mark of 0
   */
  regulate(busy: boolean): void {
    if (busy && this.highWaterMark === 0) this.hold();
    else if (this.holding && this.size * 2 <= this.highWaterMark) {
      this.holding = false;
      this.source.resume();
    }
  }

  private hold(): void {
    if (this.holding) return this.source.renew?.();
    this.holding = true;
    this.source.pause();
  }
}

/** The error of an operator in which `config.queueLimit` values, or other things, are waiting. */
export function overflowError(name: string, count: number, things = 'values'): BackpressureError {
  return new BackpressureError(
    `${name}: ${count} ${things} are waiting and the source does not pause. Add withBackpressure() before it, or raise config.queueLimit.`,
  );
}

/** Checks the `highWaterMark` option. If it is left out, a {@link Backlog} takes the default when it is made. */
export function readHighWaterMark(caller: string, value: unknown): number | undefined {
  return value === undefined ? undefined : readCount(caller, 'highWaterMark', value, 0);
}
