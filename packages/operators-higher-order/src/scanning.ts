import type { ObservableInput, OperatorFunction } from '@millrace/core';
import { checkFunction, ForwardingSink, operator, type Sink } from '@millrace/core/kit';
import type { FlattenSink, Projection, ProjectionContext } from './flatten';

/** Turns the last value emitted and a new source value into an inner stream. */
export type InnerAccumulator<T, R, O> = (total: R, value: T, index: number, context: ProjectionContext) => O;

/** Makes a flattening operator whose projection also gets the last value that it emitted. */
export function scanning<T, R>(
  name: string,
  accumulator: InnerAccumulator<T, R, ObservableInput<R>>,
  seed: R,
  flatten: (downstream: Sink<R>, project: Projection<T, ObservableInput<R>>) => FlattenSink<T, R>,
): OperatorFunction<T, R> {
  checkFunction(name, 'accumulator', accumulator);
  return operator((downstream) => {
    const memory = new TotalSink(downstream, seed);
    return flatten(memory, (value, index, context) => accumulator(memory.total, value, index, context));
  });
}

class TotalSink<R> extends ForwardingSink<R> {
  constructor(
    downstream: Sink<R>,
    public total: R,
  ) {
    super(downstream, downstream.flow);
  }

  next(value: R): void {
    this.downstream.next((this.total = value));
  }
}
