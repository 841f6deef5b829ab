import {
  checkFunction,
  type Flow,
  ForwardingSink,
  operator,
  type OperatorFunction,
  type Sink,
} from '@millrace/core';
import { joinWithFilter } from './filter-map';

/**
 * Emits what `project` makes of each value.
 *
 * @example
 * ```ts
 * of(1, 2, 3).pipe(map((n) => n * 10)); // 10 20 30
 * ```
 */
export function map<T, R>(project: (value: T, index: number) => R): OperatorFunction<T, R> {
  checkFunction('map', 'project', project);
  return (source) =>
    joinWithFilter(source, project) ??
    operator<T, R>((downstream) => new MapSink(downstream, project), ['map'])(source);
}

class MapSink<T, R> extends ForwardingSink<T, R> {
  private index = 0;

  constructor(
    downstream: Sink<R>,
    private readonly project: (value: T, index: number) => R,
  ) {
    super(downstream);
  }

  next(value: T): void {
    const { project } = this;
    let result: R;
    try {
      result = project(value, this.index++);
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
