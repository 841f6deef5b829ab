import type { Observable, ObservableInput, OperatorFunction } from '@millrace/core';
import { ForwardingSink, operator, type Sink, traced } from '@millrace/core/kit';
import type { Shape } from './group';
import { readInputs } from './inputs';
import { JoinSink } from './join-sink';

type Combiner = (sources: readonly Observable<unknown>[]) => Observable<unknown>;

/** Makes an operator that collects the streams of its source, and combines them when it completes. */
export function joiningAll(
  caller: string,
  combine: Combiner,
  shape: Shape | undefined,
): OperatorFunction<ObservableInput<unknown>, unknown> {
  const collect = operator(
    (downstream: Sink<Observable<unknown>>) => new CollectSink(caller, downstream, combine),
  );
  const flatten = operator((downstream) => new JoinSink(downstream, Infinity));
  return traced((source) => {
    const tuples = flatten(collect(source));
    return shape
      ? operator<unknown[], unknown>((downstream) => new ShapeSink(downstream, shape))(
          tuples as Observable<unknown[]>,
        )
      : tuples;
  });
}

/** The selector is a stage of its own, as in RxJS, which shows in the order of teardowns. */
class ShapeSink extends ForwardingSink<unknown[], unknown> {
  constructor(
    downstream: Sink<unknown>,
    private readonly shape: Shape,
  ) {
    super(downstream);
  }

  next(values: unknown[]): void {
    let result: unknown;
    try {
      result = this.shape(values);
    } catch (error) {
      return this.fail(error);
    }
    this.emit(result);
  }
}

class CollectSink extends ForwardingSink<ObservableInput<unknown>, Observable<unknown>> {
  private readonly inputs: ObservableInput<unknown>[] = [];

  constructor(
    private readonly caller: string,
    downstream: Sink<Observable<unknown>>,
    private readonly combine: Combiner,
  ) {
    super(downstream);
  }

  next(input: ObservableInput<unknown>): void {
    this.inputs.push(input);
  }

  override complete(): void {
    let sources: Observable<unknown>[];
    try {
      sources = readInputs(this.caller, this.inputs);
    } catch (error) {
      return this.fail(error);
    }
    this.finishNow(this.combine(sources));
  }
}
