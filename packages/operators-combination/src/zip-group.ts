import { Backlog, EMPTY, type Flow, type Observable, producer, type Sink } from '@millrace/core';
import { Group, type Shape } from './group';

export function zipping(
  name: string,
  sources: readonly Observable<unknown>[],
  shape?: Shape,
  highWaterMark?: number,
): Observable<unknown> {
  if (sources.length === 0) return EMPTY;
  return producer((downstream) =>
    new ZipGroup(name, downstream, sources.length, shape, highWaterMark).start(sources),
  );
}

/**
 * Each source has a backlog that paces it. A source is paused only while it has values waiting, so the one
 * that the next tuple needs is always free to run.
 */
class ZipGroup extends Group {
  private readonly backlogs: Backlog<unknown>[] = [];
  private readonly done: boolean[] = [];
  private readonly tuple: unknown[];
  /** How many sources have no value waiting. */
  private missing: number;
  /** Whether a completed source has run out. */
  private exhausted = false;
  private failure: { error: unknown } | undefined = undefined;
  private awaitingResume = false;

  constructor(
    private readonly name: string,
    downstream: Sink<unknown>,
    count: number,
    shape: Shape | undefined,
    private readonly highWaterMark: number | undefined,
  ) {
    super(downstream, shape);
    this.tuple = new Array<unknown>(count).fill(undefined);
    this.missing = count;
  }

  memberNext(value: unknown, index: number): void {
    const backlog = this.backlogs[index];
    if (backlog.size === 0) {
      // The value that completes a tuple need not go through its queue.
      if (this.missing === 1 && this.output.open) {
        this.tuple[index] = value;
        this.emitTuple(index);
        return this.advance();
      }
      this.missing--;
    }
    backlog.push(value);
    if (this.missing === 0) this.advance();
  }

  memberComplete(index: number): void {
    this.done[index] = true;
    if (this.backlogs[index].size === 0) this.finish();
  }

  // The error must not overtake whole tuples that only a pause holds back.
  override memberError(error: unknown): void {
    if (this.missing > 0) this.fail(error);
    else this.failure ??= { error };
  }

  protected override flowFor(): Flow {
    const flow = this.output.fork();
    this.backlogs.push(new Backlog(this.name, flow, (error) => this.fail(error), this.highWaterMark));
    this.done.push(false);
    return flow;
  }

  /** Takes a value from every backlog except the one at `given`, and emits the tuple. */
  private emitTuple(given: number): void {
    const { backlogs, tuple } = this;
    for (let index = 0; index < backlogs.length; index++) {
      if (index === given) continue;
      const backlog = backlogs[index];
      tuple[index] = backlog.shift();
      if (backlog.size > 0) continue;
      this.missing++;
      if (this.done[index]) this.exhausted = true;
    }
    this.emitShaped(tuple);
  }

  private advance(): void {
    const { backlogs, output } = this;
    while (this.missing === 0 && output.open) this.emitTuple(-1);
    if (this.failure && this.missing > 0) return this.fail(this.failure.error);
    if (this.exhausted) return this.finish();
    if (output.paused && !this.awaitingResume) {
      this.awaitingResume = true;
      output.whenResumed(() => {
        this.awaitingResume = false;
        this.advance();
      });
    }
    for (const backlog of backlogs) backlog.regulate(output.paused);
  }
}
