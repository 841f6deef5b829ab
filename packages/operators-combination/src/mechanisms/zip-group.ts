import { EMPTY, type Observable } from '@millrace/core';
import {
  Backlog,
  type Flow,
  Lockstep,
  producer,
  type Sink,
  takesResults,
  Wakeup,
  whenErrorCannotWait,
  whenTakingResults,
} from '@millrace/core/kit';
import { Group, Member, type Shape } from './group';

export function zipping(
  name: string,
  sources: readonly Observable<unknown>[],
  shape?: Shape,
  highWaterMark?: number,
): Observable<unknown> {
  if (sources.length === 0) return EMPTY;
  return producer((downstream) =>
    new ZipGroup(name, downstream, sources.length, shape, highWaterMark).start(sources, false),
  );
}

/**
 * Each source has a backlog that paces it. A source is paused only while it has values waiting, so the one
 * that the next tuple needs is always free to run.
 */
class ZipGroup extends Group {
  private readonly lockstep = new Lockstep(this.output);
  private readonly backlogs: Backlog<unknown>[] = [];
  private readonly done: boolean[] = [];
  /** How many sources have no value waiting. */
  private missing: number;
  /** Whether a completed source has run out. */
  private exhausted = false;
  private failure: { error: unknown } | undefined = undefined;
  private wakeup: Wakeup | undefined = undefined;
  private handover: Wakeup | undefined = undefined;

  constructor(
    private readonly name: string,
    downstream: Sink<unknown>,
    private readonly count: number,
    shape: Shape | undefined,
    private readonly highWaterMark: number | undefined,
  ) {
    super(downstream, shape);
    this.missing = count;
  }

  memberNext(value: unknown, index: number): void {
    const backlog = this.backlogs[index];
    if (backlog.size === 0) {
      // The value that completes a tuple need not go through its queue.
      if (this.missing === 1 && this.output.open) {
        this.emitTuple(index, value);
        return this.advance();
      }
      this.missing--;
    }
    backlog.push(value);
    if (this.missing === 0) this.advance();
  }

  memberComplete(index: number): void {
    if (this.failure) return;
    this.done[index] = true;
    if (this.backlogs[index].size === 0) this.finish();
  }

  // The error must not overtake whole tuples that only a pause holds back.
  override memberError(error: unknown): void {
    if (this.missing > 0) return this.fail(error);
    if (this.failure) return;
    this.failure = { error };
    whenErrorCannotWait(this.output, () => this.fail(error));
  }

  protected override flowFor(): Flow {
    const input = this.lockstep.join('discards');
    this.backlogs.push(new Backlog(this.name, input, (error) => this.fail(error), this.highWaterMark));
    this.done.push(false);
    return input.flow;
  }

  protected override memberFor(index: number, flow: Flow): Sink<unknown> {
    return new ZipMember(this, index, flow);
  }

  /** Emits a tuple of the oldest value of each backlog, with `value` in place of the one at `given`. */
  private emitTuple(given: number, value: unknown): void {
    // A pair is by far the commonest tuple, and a literal is allocated inline.
    const tuple =
      this.count === 2
        ? [given === 0 ? value : this.take(0), given === 1 ? value : this.take(1)]
        : this.takeEach(given, value);
    if (this.shape === undefined) this.emit(tuple);
    else this.emitShaped(tuple);
  }

  private takeEach(given: number, value: unknown): unknown[] {
    const tuple = new Array<unknown>(this.count);
    for (let index = 0; index < tuple.length; index++)
      tuple[index] = index === given ? value : this.take(index);
    return tuple;
  }

  private take(index: number): unknown {
    const backlog = this.backlogs[index];
    const value = backlog.shift();
    if (backlog.size === 0) {
      this.missing++;
      if (this.done[index]) this.exhausted = true;
    }
    return value;
  }

  private advance(): void {
    const { backlogs, output } = this;
    const flushed = output.paused && takesResults(output);
    while (this.missing === 0 && takesResults(output)) this.emitTuple(-1, undefined);
    if (this.exhausted) return this.finish();
    if (this.failure && this.missing > 0) return this.fail(this.failure.error);
    if (output.paused) this.awaitConsumer();
    // A flush empties the queues, though the consumer has taken nothing.
    if (flushed) return;
    for (let index = 0; index < backlogs.length; index++) backlogs[index].regulate(output.paused);
  }

  private awaitConsumer(): void {
    const { output } = this;
    if (this.missing === 0)
      (this.handover ??= new Wakeup(output, () => this.advance(), whenTakingResults)).request();
    (this.wakeup ??= new Wakeup(output, () => this.advance())).request();
  }
}

class ZipMember extends Member {
  override next(value: unknown): void {
    this.group.memberNext(value, this.index);
  }

  nextEach(values: ArrayLike<unknown>, start: number, flow: Flow): number {
    while (start < values.length && flow.open) this.next(values[start++]);
    return start;
  }
}
