import { Queue } from '../collections/queue';
import { readNumber } from '../runtime/arguments';
import type { Sink } from '../stream/sink';
import { currentClock } from '../time/clock';
import type { TimestampProvider } from '../time/types';
import { Subject } from './subject';

/**
 * A subject that replays its last `bufferSize` values, of the last `windowTime` ms, to each new subscriber.
 *
 * @example
 * ```ts
 * const recent = new ReplaySubject<number>(2);
 * [1, 2, 3].forEach((n) => recent.next(n));
 * recent.subscribe(console.log); // 2 3
 * ```
 */
export class ReplaySubject<T> extends Subject<T> {
  private readonly heldValues = new Queue<T>();
  /** When each value expires. It stays empty if there is no time window. */
  private readonly expiries = new Queue<number>();
  // Not `bufferSize`, `clock`, `trim` or the like, which subclasses use.
  private readonly heldCount: number;
  private readonly heldTime: number;
  private readonly heldClock: TimestampProvider | undefined;

  constructor(bufferSize = Infinity, windowTime = Infinity, clock?: TimestampProvider) {
    super();
    this.heldClock = clock;
    this.heldCount = Math.max(1, readNumber('ReplaySubject', 'bufferSize', bufferSize));
    this.heldTime = Math.max(1, readNumber('ReplaySubject', 'windowTime', windowTime));
  }

  override next(value: T): void {
    if (!this.ending && !this.closed) {
      this.heldValues.push(value);
      if (this.heldTime < Infinity) this.expiries.push(this.readHeldClock() + this.heldTime);
      this.trimHeld();
    }
    super.next(value);
  }

  /** @internal */
  protected override greet(sink: Sink<T>): void {
    this.trimHeld();
    const { heldValues, ending } = this;
    if (heldValues.size === 0) return;
    // A copy, because the subscriber may push values in while it catches up.
    const replay = new Array<T>(heldValues.size);
    for (let index = 0; index < replay.length; index++) replay[index] = heldValues.at(index);
    const { flow } = sink;
    for (let index = 0; index < replay.length && !flow.closed && this.ending === ending; index++)
      sink.next(replay[index]);
  }

  private readHeldClock(): number {
    return (this.heldClock ?? currentClock()).now();
  }

  private trimHeld(): void {
    const { heldValues, expiries } = this;
    const now = expiries.size ? this.readHeldClock() : 0;
    while (heldValues.size > this.heldCount || (expiries.size && expiries.at(0) <= now)) {
      heldValues.shift();
      if (expiries.size) expiries.shift();
    }
  }
}
