import { asyncScheduler, type SchedulerLike } from '@millrace/core';
import { checkScheduler, readCount, readNumber } from '@millrace/core/kit';
import { checkOptions } from './arguments';
import { TimedSegmentSink } from './by-time';
import type { Segmenter } from './segment-sink';

/** The options of `buffer(ms)`. */
export interface BufferOptions {
  /** A batch that reaches this many values is emitted at once. By default there is no limit. */
  maxSize?: number | undefined;
}

/** One segment at a time, which opens at a value and lasts `span` ms. */
export function byFirstValue<T>(
  caller: string,
  span: number,
  options: BufferOptions = {},
  scheduler: SchedulerLike = asyncScheduler,
): Segmenter<T> {
  span = readNumber(caller, 'duration', span, 0);
  checkOptions(caller, options);
  const { maxSize: given = Infinity } = options;
  const maxSize = readCount(caller, 'maxSize', given, 1);
  checkScheduler(caller, scheduler);
  return (downstream, kind) => new FirstValueSink(downstream, kind, { span, maxSize, scheduler });
}

class FirstValueSink<T, R> extends TimedSegmentSink<T, R> {
  override next(value: T): void {
    if (this.segments.size > 0) return super.next(value);
    const segment = this.open();
    this.add(segment, value);
    this.startTimer(segment);
  }
}
