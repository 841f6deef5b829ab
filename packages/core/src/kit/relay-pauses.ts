import type { Flow } from '../stream/flow';
import type { Sink } from '../stream/sink';
import { ForwardingSink } from './forwarding-sink';

/**
 * Carries a pause across a subject. Attach the result to the subject in place of `consumer`: whenever a value
 * leaves the consumer paused, `source` (a forked flow) is paused until the consumer resumes or leaves.
 */
export function relayPauses<T>(consumer: Sink<T>, source: Flow): Sink<T> {
  return new RelaySink(consumer, source);
}

class RelaySink<T> extends ForwardingSink<T> {
  private holding = false;

  constructor(
    downstream: Sink<T>,
    private readonly source: Flow,
  ) {
    super(downstream);
  }

  next(value: T): void {
    this.downstream.next(value);
    if (this.flow.paused && !this.holding) this.hold();
  }

  private hold(): void {
    this.holding = true;
    this.source.pause();
    const wait = this.flow.branch();
    wait.add(() => {
      this.holding = false;
      this.source.resume();
    });
    wait.whenResumed(() => wait.unsubscribe());
  }
}
