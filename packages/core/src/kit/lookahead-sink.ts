import { takesResults } from '../stream/arrivals';
import { Flow } from '../stream/flow';
import { Pace } from '../stream/pace';
import type { Sink } from '../stream/sink';
import { RelaySink } from './relay-sink';

/**
 * Passes a pause on only once a value has found or left the consumer paused. So a source gets as far as its next
 * value whatever the consumer does, and a pause cannot make it lose a race. That one value waits here.
 */
export class LookaheadSink<T> extends RelaySink<T> {
  constructor(name: string, downstream: Sink<T>) {
    const output = downstream.flow;
    // A flow of an older copy of core has no ledger.
    super(
      name,
      downstream,
      output.nestsStages && 'ledger' in (output as object) ? new Overlay(output) : output.fork('relays'),
    );
  }

  override next(value: T): void {
    if (takesResults(this.flow)) super.next(value);
    else this.overrun(value);
    if (this.output.paused) this.holdBack(this.flow);
  }
}

/**
 * A relaying fork whose teardowns stay in its parent's list. Below a `finalize`, their place in that list is what
 * gives RxJS's order. They run when the parent closes.
 */
class Overlay extends Flow {
  constructor(parent: Flow) {
    super(parent, new Pace(parent, 'relays'));
    this.nestsStages = true;
    this.ledger.later = parent.ledger.list();
  }

  override unsubscribe(): void {
    this.ledger.later = undefined;
    super.unsubscribe();
  }
}
