import { List, unlink } from '../collections/list';
import { Backlog } from '../stream/backlog';
import type { Flow } from '../stream/flow';
import type { Observable } from '../stream/observable';
import type { Observer, Sink } from '../stream/sink';
import { type LatePause, pauseThatMakesLate } from './lateness';
import { markBranch } from './branches';
import { relayPauses } from './relay-pauses';
import { afterResume } from './wakeup';

/**
 * The streams that an operator splits its source into, such as groups or windows. A pause from the reader of
 * one reaches the source, and no pause costs a reader any values.
 */
export class Substreams<T> {
  /** How many readers there are that a pause further down may be waiting for. */
  private awaited = 0;
  /** The flows that keep the source paused until a late reader has had its chance. */
  private readonly stalls = new Set<Flow>();

  /**
   * @param name - the operator, for the error when too many values wait
   * @param source - the forked flow that the values come in on
   * @param output - the flow of the consumer of the substreams
   */
  constructor(
    readonly name: string,
    readonly source: Flow,
    readonly output: Flow,
  ) {
    source.pace.splits = true;
  }

  /** Makes a substream over a subject: `inlet` is its writing side, and `outlet` its reading side. */
  open(inlet: Observer<T>, outlet: Observable<T>): Substream<T> {
    return new Part(this, inlet, outlet);
  }

  /** @internal */
  addReader(reader: Flow): void {
    markBranch(reader, this.source);
    // A reader that feeds the consumer's own output stops with any pause below that, so none can be waiting for it.
    const below = this.output.pace.downstream;
    if (reader.closed || (below && reader.pace.leadsTo(below))) return;
    this.awaited++;
    reader.add(() => this.awaited--);
    for (const stall of this.stalls) stall.unsubscribe();
  }

  /** @internal Pauses the source until `wait` closes, unless that could hang. Returns the flow that does so. */
  stall(wait: Flow, pause: LatePause): Flow | undefined {
    if (this.awaited > 0 || !pause.mayStall) return undefined;
    const stall = wait.branch();
    // So that an error above knows whose pause it is waiting for.
    const cause = (this.source.pace.branches ??= new List()).add(pause.flow);
    this.stalls.add(stall);
    this.source.pause();
    stall.add(() => {
      unlink(cause);
      this.stalls.delete(stall);
      this.source.resume();
    });
    return stall;
  }
}

/** One of some {@link Substreams}. */
export interface Substream<T> extends Observer<T> {
  /** Subscribes a reader. */
  attach(reader: Sink<T>): void;
  /**
   * Call it once the consumer has been given the substream. If a pause further down keeps its reader from
   * subscribing, values are then kept for that reader.
   */
  announced(): void;
}

class Part<T> implements Substream<T> {
  private claimed = false;
  private kept: Backlog<T> | undefined = undefined;
  /** It closes when the pause that makes the first reader late is over, and that reader has had its chance. */
  private wait: Flow | undefined = undefined;
  private pause: LatePause | undefined = undefined;
  private stall: Flow | undefined = undefined;
  private readonly waitsBefore: number;

  constructor(
    private readonly family: Substreams<T>,
    private readonly inlet: Observer<T>,
    private readonly outlet: Observable<T>,
  ) {
    this.waitsBefore = family.output.pace.waits;
  }

  announced(): void {
    const { name, source, output } = this.family;
    if (this.claimed) return;
    // A producer that began to wait as the consumer took this, such as a header before it, may subscribe later.
    const deferred = output.paused && output.pace.waits > this.waitsBefore;
    const pause = pauseThatMakesLate(output) ?? (deferred ? { flow: output, mayStall: false } : undefined);
    if (!pause) return;
    this.kept = new Backlog(name, source, (error) => this.error(error), Infinity);
    this.outwait(pause, (this.wait = output.branch()));
  }

  next(value: T): void {
    if (this.kept) this.keep(this.kept, value);
    this.inlet.next(value);
  }

  error(error: unknown): void {
    this.end();
    this.inlet.error(error);
  }

  complete(): void {
    this.end();
    this.inlet.complete();
  }

  attach(sink: Sink<T>): void {
    const { family } = this;
    const reader = relayPauses(family.name, sink, family.source);
    if (!this.claimed) {
      this.claimed = true;
      while (this.kept?.size && !reader.flow.closed) reader.next(this.kept.shift());
      this.kept = undefined;
    }
    if (!reader.flow.closed) this.outlet.attach(reader);
    family.addReader(reader.flow);
  }

  private keep(kept: Backlog<T>, value: T): void {
    if (this.claimed) return kept.push(value);
    // The pause is over and nobody came, so perhaps nobody will. From here on it is as in RxJS.
    if (this.wait!.closed) return void (this.kept = undefined);
    if (!this.stall || this.stall.closed) this.stall = this.family.stall(this.wait!, this.pause!);
    kept.push(value);
  }

  private outwait(pause: LatePause, wait: Flow): void {
    this.pause = pause;
    if (!pause.mayStall) this.stall?.unsubscribe();
    const paused = wait.branch(pause.flow);
    afterResume(paused, () => {
      paused.unsubscribe();
      const another = this.claimed ? undefined : pauseThatMakesLate(this.family.output);
      if (another) this.outwait(another, wait);
      else wait.unsubscribe();
    });
  }

  /** A stall outlasts the substream, or the source would run on into the next one. */
  private end(): void {
    if (!this.stall) this.wait?.unsubscribe();
  }
}
