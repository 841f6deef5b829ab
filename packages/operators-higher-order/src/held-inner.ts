import { Backlog, type Flow, type Pausable } from '@millrace/core/kit';
import { type FlattenSink, InnerSink } from './flatten';

/** An inner whose values and error may have to wait for their turn. Its backlog paces it. */
export class HeldInner<R> extends InnerSink<R> {
  readonly values: Backlog<R>;
  failure: { error: unknown } | undefined = undefined;

  /** `flow` is a fork, which `pacer` pauses. `overflow` ends the stream when too many values wait. */
  constructor(
    name: string,
    outer: FlattenSink<never, R>,
    flow: Flow,
    overflow: (error: unknown) => void,
    highWaterMark: number,
    pacer: Pausable = flow,
  ) {
    super(outer, flow, flow);
    this.values = new Backlog(name, pacer, overflow, highWaterMark);
  }

  /** Its values may have to wait, so each goes through `next`. */
  override nextEach(_values: ArrayLike<R>, start: number): number {
    return start;
  }
}
