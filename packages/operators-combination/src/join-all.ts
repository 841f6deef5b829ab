import {
  ForwardingSink,
  from,
  type Observable,
  type ObservableInput,
  operator,
  type OperatorFunction,
  type Sink,
} from '@millrace/core';
import { join } from './join-sink';

type Combiner = (sources: readonly Observable<unknown>[]) => Observable<unknown>;

/** Makes an operator that collects the streams of its source, and combines them when it completes. */
export function joiningAll(combine: Combiner): OperatorFunction<ObservableInput<unknown>, unknown> {
  const collect = operator((downstream: Sink<Observable<unknown>>) => new CollectSink(downstream, combine));
  return (source) => join(collect(source), Infinity);
}

class CollectSink extends ForwardingSink<ObservableInput<unknown>, Observable<unknown>> {
  private readonly inputs: ObservableInput<unknown>[] = [];

  constructor(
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
      sources = this.inputs.map((input) => from(input));
    } catch (error) {
      return this.fail(error);
    }
    this.finishNow(this.combine(sources));
  }
}
