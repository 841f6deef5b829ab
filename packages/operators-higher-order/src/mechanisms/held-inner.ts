import { Backlog, type Flow, type Pausable } from '@millrace/core/kit';
import { type FlattenSink, InnerSink } from './flatten';

/** An inner whose values and error may have to wait for their turn. Its backlog paces it. */
export class HeldInner<R> extends InnerSink<R> {
  /** Made when it is first needed, which for many inners is never. */
  private queue: Backlog<R> | undefined = undefined;
  failure: { error: unknown } | undefined = undefined;

  /** `flow` is a fork, which `pacer` pauses. `overflow` ends the stream when too many values wait. */
  constructor(
    private readonly name: string,
    outer: FlattenSink<never, R>,
    flow: Flow,
    private readonly overflow: (error: unknown) => void,
    private readonly highWaterMark: number,
    private readonly pacer: Pausable = flow,
  ) {
    super(outer, flow, flow);
  }

  get values(): Backlog<R> {
    return (this.queue ??= new Backlog(this.name, this.pacer, this.overflow, this.highWaterMark));
  }

  /** How many values wait. */
  get size(): number {
    return this.queue?.size ?? 0;
  }

  /** Takes back the pause that its waiting values caused, if there is room. */
  release(): void {
    this.queue?.regulate(false);
  }

  /** Its values may have to wait, so each goes through `next`. */
  override nextEach(_values: ArrayLike<R>, start: number): number {
    return start;
  }
}
