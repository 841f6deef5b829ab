import { ForwardingSink } from '../kit/forwarding-sink';
import { operator } from '../kit/operator';
import { toObservable } from '../sources/from';
import type { Sink } from '../stream/sink';
import type { ObservableInput } from '../stream/types';

/**
 * Lets a loop wait for a stream's next value. What arrives while the loop is busy is discarded, and the
 * source is never paused.
 *
 * @example
 * ```ts
 * for await (const n of nextValuesFrom(of(1, 2, 3))) console.log(n); // 1
 * ```
 */
export function nextValuesFrom<T>(source: ObservableInput<T>): AsyncIterable<T> {
  return operator<T, T>((loop) => new NextSink(loop))(toObservable(source, 'nextValuesFrom'));
}

/**
 * Gives a loop the newest value that it has not seen, or else waits for one. Older values are discarded, and
 * the source is never paused.
 *
 * @example
 * ```ts
 * for await (const n of latestValuesFrom(of(1, 2, 3))) console.log(n); // 1 3
 * ```
 */
export function latestValuesFrom<T>(source: ObservableInput<T>): AsyncIterable<T> {
  return operator<T, T>((loop) => new LatestSink(loop))(toObservable(source, 'latestValuesFrom'));
}

/** A loop is busy exactly while its flow is paused. */
class NextSink<T> extends ForwardingSink<T> {
  constructor(loop: Sink<T>) {
    super(loop, loop.flow.fork());
  }

  next(value: T): void {
    if (!this.output.paused) this.downstream.next(value);
  }
}

class LatestSink<T> extends NextSink<T> {
  private unseen: { value: T } | undefined = undefined;

  override next(value: T): void {
    if (!this.output.paused) return this.downstream.next(value);
    if (!this.unseen) this.output.whenResumed(() => this.flush());
    this.unseen = { value };
  }

  // The loop queues what it is sent while busy, and sees the end after that.
  override error(error: unknown): void {
    this.flush();
    this.fail(error);
  }

  override complete(): void {
    this.flush();
    this.finish();
  }

  private flush(): void {
    const { unseen } = this;
    this.unseen = undefined;
    if (unseen) this.emit(unseen.value);
  }
}
