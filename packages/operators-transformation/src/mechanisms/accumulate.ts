import { type Flow, ForwardingSink, type Sink } from '@millrace/core/kit';

export type Accumulator<T, A> = (total: A, value: T, index: number) => A;

/** Folds values into a total, for `scan` and `reduce`. Without a seed, the first value is the first total. */
export abstract class AccumulatingSink<T, A> extends ForwardingSink<T, A> {
  /** Compare it with `true`: for each value, that is measurably cheaper than a test of truth. */
  protected hasTotal: boolean;
  protected total: A;
  protected index = 0;

  constructor(
    downstream: Sink<A>,
    protected readonly accumulate: Accumulator<T, A>,
    seed: [A?],
    flow?: Flow,
  ) {
    super(downstream, flow);
    this.hasTotal = seed.length > 0;
    this.total = seed[0] as A;
  }

  /** Takes the first value as the total. */
  protected begin(value: T): A {
    this.hasTotal = true;
    this.index++;
    return value as unknown as A;
  }
}
