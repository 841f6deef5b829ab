import type { Flow } from '../stream/flow';
import type { Sink } from '../stream/sink';
import { RelaySink } from './relay-sink';

/**
 * Carries a pause across a subject. Attach the result to the subject in place of `consumer`: whenever a value
 * finds or leaves the consumer paused, `source` (a forked flow) is paused until the consumer has caught up or
 * left. Values that come meanwhile wait, and so does the end.
 *
 * @param name - the operator, for the error when too many values wait
 */
export function relayPauses<T>(name: string, consumer: Sink<T>, source: Flow): Sink<T> {
  return new PacingSink(name, consumer, source);
}

// It looks at the consumer only when a value comes. Thousands of groups may share one pace, and telling each of
// them about every pause would cost that many steps a value.
class PacingSink<T> extends RelaySink<T> {
  constructor(
    name: string,
    downstream: Sink<T>,
    private readonly source: Flow,
  ) {
    super(name, downstream);
  }

  override next(value: T): void {
    super.next(value);
    if (this.output.paused) this.holdBack(this.source);
  }
}
