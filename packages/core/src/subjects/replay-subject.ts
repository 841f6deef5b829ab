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
  /** When each value expires, if there is a time window. */
  private readonly expiries: Queue<number> | undefined;
  // Not `bufferSize`, `clock`, `trim` or the like, which subclasses use.
  private readonly heldCount: number;
  private readonly heldTime: number;
  private readonly heldClock: TimestampProvider | undefined;

  constructor(bufferSize = Infinity, windowTime = Infinity, clock?: TimestampProvider) {
    super();
    this.heldClock = clock;
    this.heldCount = Math.max(1, readNumber('ReplaySubject', 'bufferSize', bufferSize));
    this.heldTime = Math.max(1, readNumber('ReplaySubject', 'windowTime', windowTime));
    this.expiries = this.heldTime < Infinity ? new Queue() : undefined;
  }

  override next(value: T): void {
    if (!this.ending && !this.closed) {
      const { heldValues, expiries } = this;
      if (heldValues.size + 1 > this.heldCount) this.dropOldest();
      heldValues.push(value);
      if (expiries !== undefined) {
        expiries.push(this.readHeldClock() + this.heldTime);
        this.dropExpired(expiries);
      }
    }
    super.next(value);
  }

  /** @internal */
  protected override greet(sink: Sink<T>): void {
    const { heldValues, expiries, ending } = this;
    if (expiries?.size) this.dropExpired(expiries);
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

  private dropExpired(expiries: Queue<number>): void {
    for (const now = this.readHeldClock(); expiries.size > 0 && expiries.at(0) <= now;) this.dropOldest();
  }

  private dropOldest(): void {
    this.heldValues.shift();
    this.expiries?.shift();
  }
}
