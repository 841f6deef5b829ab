import type { Flow } from '../stream/flow';
import type { Observable } from '../stream/observable';
import type { Sink } from '../stream/sink';
import { consumersOf, markBranch } from './branches';
import { Wakeup } from './wakeup';

/**
 * Paces a source by the slowest of its readers, when all serve one consumer, as in `connect`. It holds no values,
 * so each value reaches all readers before the next reaches any.
 *
 * A reader that came after the start may be the inner of the very `concatMap` that has paused, and one that
 * feeds a subject may be awaited anywhere. While such a reader wants values, only the consumer pauses the source.
 */
export class Fanout {
  /** The flow to subscribe to the source on. */
  readonly source: Flow;
  /** @internal How many readers are paused. */
  private paused = 0;
  /** @internal How many of the readers that may be awaited are not. */
  private hungry = 0;
  /** @internal */
  private started = false;
  /** @internal Whether the consumer's own pause is being passed on. */
  private relaying = false;
  /** @internal */
  private holding = false;

  constructor(private readonly output: Flow) {
    this.source = output.fork('relays');
  }

  /** Attaches `sink` to the reading side of the subject that the source feeds. */
  attach<T>(outlet: Observable<T>, sink: Sink<T>): void {
    const { flow } = sink;
    const awaited = this.started || !flow.pace.leadsTo(this.output.pace) ? 1 : 0;
    let state: ReaderState = 'gone';
    const become = (next: ReaderState): void => {
      this.paused += Number(next === 'paused') - Number(state === 'paused');
      this.hungry += awaited * (Number(next === 'reading') - Number(state === 'reading'));
      state = next;
      this.regulate();
    };
    const wakeup = new Wakeup(flow, () => become('reading'));
    outlet.attach({
      flow,
      next(value) {
        sink.next(value);
        if (!flow.paused || flow.closed) return;
        wakeup.request();
        become('paused');
      },
      error: (error) => sink.error(error),
      complete: () => sink.complete(),
    });
    markBranch(flow, this.source);
    if (state === 'gone') become('reading');
    flow.add(() => become('gone'));
  }

  /** Call it just before subscribing to the source. */
  start(): void {
    this.started = true;
    this.followConsumer();
  }

  /** @internal */
  private followConsumer(): void {
    const { output } = this;
    output.whenPaused(() => {
      output.whenResumed(() => {
        this.relaying = false;
        this.followConsumer();
        this.regulate();
      });
      // A consumer of groups or windows may be waiting for one of them to end.
      this.relaying = !this.isSplit();
      this.regulate();
    });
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
  private regulate(): void {
    const { holding } = this;
    this.holding = this.relaying || (this.paused > 0 && this.hungry === 0);
    if (this.holding && !holding) this.source.pause();
    else if (holding && !this.holding) this.source.resume();
  }
}

type ReaderState = 'reading' | 'paused' | 'gone';
