import { type Flow, ForwardingSink, type Sink } from '@millrace/core/kit';

export type Predicate<T> = (value: T, index: number) => boolean;

/** A `filter` and the `map` after it, as one stage. */
export class FilterMapSink<T, R> extends ForwardingSink<T, R> {
  private seen = 0;
  private passed = 0;

  constructor(
    downstream: Sink<R>,
    flow: Flow,
    private readonly predicate: Predicate<T>,
    private readonly project: (value: T, index: number) => R,
  ) {
    super(downstream, flow);
  }

  next(value: T): void {
    const { predicate, project } = this;
    let result: R;
    try {
      if (!predicate(value, this.seen++) || this.output.closed) return;
      result = project(value, this.passed++);
    } catch (error) {
      return this.fail(error);
    }
    if (!this.output.closed) this.downstream.next(result);
  }

  nextEach(values: ArrayLike<T>, index: number, flow: Flow): number {
    while (index < values.length && flow.open) this.next(values[index++]);
    return index;
  }
}
