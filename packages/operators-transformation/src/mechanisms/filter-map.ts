import type { Observable } from '@millrace/core';
import { type Flow, ForwardingSink, operator, type Sink, stageOf } from '@millrace/core/kit';

type Callback<T, R> = (value: T, index: number) => R;

/** If `source` ends in a `filter`, runs that and a `map` as one stage, which saves a call for each value. */
export function joinWithFilter<T, R>(
  source: Observable<T>,
  project: Callback<T, R>,
): Observable<R> | undefined {
  const stage = stageOf(source);
  if (stage?.step[0] !== 'filter') return undefined;
  const predicate = stage.step[1] as Callback<T, boolean>;
  return operator<T, R>(
    (downstream) => new FilterMapSink(downstream, predicate, project),
    ['filterMap'],
  )(stage.source as Observable<T>);
}

class FilterMapSink<T, R> extends ForwardingSink<T, R> {
  private seen = 0;
  private passed = 0;

  constructor(
    downstream: Sink<R>,
    private readonly predicate: Callback<T, boolean>,
    private readonly project: Callback<T, R>,
  ) {
    super(downstream);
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
