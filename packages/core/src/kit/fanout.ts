import type { Pausable } from '../stream/backlog';
import type { Flow } from '../stream/flow';
import type { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';
import { consumersOf, markBranch } from './branches';
import { LookaheadSink } from './lookahead-sink';
import { Wakeup } from './wakeup';

/**
 * Paces a source by the slowest of its readers, when all serve one consumer, as in `connect`.
 *
 * A reader that came after the start may be the inner of the very `concatMap` that has paused, and one that
 * feeds a subject may be awaited anywhere. While such a reader wants values, only the consumer pauses the source.
 */
export class Fanout {
  /** The flow to subscribe to the source on. */
  readonly source: Flow;
  /** @internal How many readers are paused, and how many of those that may be awaited are not. */
  private readonly readers = { paused: 0, hungry: 0 };
  /** @internal */
  private readonly wakeup: Wakeup;
  /** @internal */
  private started = false;
  /** @internal Whether the consumer's own pause is being passed on. */
  private relaying = false;
  /** @internal */
  private holding = false;

  /** @param name - the operator, for the error when too many values wait */
  constructor(
    private readonly name: string,
    private readonly output: Flow,
  ) {
    this.source = output.fork('relays');
    this.wakeup = new Wakeup(output, () => this.relay(false));
  }

  /** Attaches `sink` to the reading side of the subject that the source feeds. */
  attach<T>(outlet: Observable<T>, sink: Sink<T>): void {
    const { readers } = this;
    const awaited = this.started || !sink.flow.pace.leadsTo(this.output.pace) ? 1 : 0;
    const join = (sign: number): void => {
      readers.hungry += sign * awaited;
      this.regulate();
    };
    const pause = (sign: number): void => {
      readers.paused += sign;
      readers.hungry -= sign * awaited;
      this.regulate();
    };
    sink.flow.add(() => join(-1));
    const reader = new ReaderSink(this.name, sink, { pause: () => pause(1), resume: () => pause(-1) });
    if (!reader.flow.closed) outlet.attach(reader);
    markBranch(sink.flow, this.source);
    join(1);
  }

  /** Call it before subscribing to the source. */
  start(): void {
    this.started = true;
    this.follow();
  }

  /**
   * Call it after each value. It passes the consumer's pause on, unless a reader makes groups or windows: that
   * consumer may be waiting for one of them to end.
   */
  follow(): void {
    if (this.output.paused && !this.relaying && !this.isSplit()) this.relay(true);
  }

  /** @internal */
  private isSplit(): boolean {
    const end = this.output.pace;
    return consumersOf(this.source.pace).some(({ pace }) => {
      if (!pace.leadsTo(end)) return false;
      while (pace !== end && !pace.splits) pace = pace.downstream!;
      return pace !== end;
    });
  }

  /** @internal */
  private relay(relaying: boolean): void {
    this.relaying = relaying;
    if (relaying) this.wakeup.request();
    this.regulate();
  }

  /** @internal */
  private regulate(): void {
    const { holding, readers } = this;
    this.holding = this.relaying || (readers.paused > 0 && readers.hungry <= 0);
    if (this.holding && !holding) this.source.pause();
    else if (holding && !this.holding) this.source.resume();
  }
}

class ReaderSink<T> extends LookaheadSink<T> {
  constructor(
    name: string,
    downstream: Sink<T>,
    protected override source: Pausable,
  ) {
    super(name, downstream);
  }
}
