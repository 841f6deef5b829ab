import type { Flow } from '../stream/flow';

/**
 * The inputs of an operator that, like `zip`, pauses one of them until another has caught up.
 *
 * If two of them are branches of a shared stream, such as two groups, that pause may stop the very source that
 * the other is waiting for. So those inputs are paused only while the operator's own consumer is.
 */
export class Lockstep {
  /** @internal Whether two or more inputs are branches of a shared stream. */
  entangled = false;
  /** @internal The first such input. */
  first: Input | undefined = undefined;

  /** @param output - the flow of the operator's consumer */
  constructor(readonly output: Flow) {}

  /** Adds an input. */
  join(): LockstepInput {
    return new Input(this);
  }
}

/** An input of a {@link Lockstep}. Give it to a `Backlog` in place of its flow. */
export interface LockstepInput {
  /** The flow to subscribe on: a fork of the output. */
  readonly flow: Flow;
  pause(): void;
  resume(): void;
}

/** Tells each {@link Lockstep} below `consumer` that it reads a branch of `source`. Call it after attaching. */
export function markBranch(consumer: Flow, source: Flow): void {
  // From the point where the source's own flow joins, all its branches are inside one input.
  for (let pace = consumer.pace; !source.pace.leadsTo(pace); pace = pace.downstream) {
    pace.input?.markBranch();
    if (!pace.downstream) return;
  }
}

class Input implements LockstepInput {
  readonly flow: Flow;
  private isBranch = false;
  /** Whether the operator has asked for a pause. */
  private asked = false;
  private holding = false;
  /** It waits for the consumer's next pause or resumption. */
  private watch: Flow | undefined = undefined;

  constructor(private readonly lockstep: Lockstep) {
    this.flow = lockstep.output.fork();
    this.flow.pace.input = this;
  }

  pause(): void {
    this.asked = true;
    this.update();
  }

  resume(): void {
    this.asked = false;
    this.update();
  }

  markBranch(): void {
    const { lockstep } = this;
    if (this.isBranch) return;
    this.isBranch = true;
    const first = (lockstep.first ??= this);
    if (first === this) return;
    lockstep.entangled = true;
    this.update();
    first.update();
  }

  private update(): void {
    const { entangled, output } = this.lockstep;
    const followsConsumer = this.asked && this.isBranch && entangled;
    const hold = followsConsumer ? output.paused : this.asked;
    this.watch?.unsubscribe();
    this.watch = undefined;
    if (followsConsumer) {
      const watch = (this.watch = output.branch());
      this.flow.add(watch);
      if (hold) watch.whenResumed(() => this.update());
      else watch.whenPaused(() => this.update());
    }
    if (hold === this.holding) return;
    this.holding = hold;
    if (hold) this.flow.pause();
    else this.flow.resume();
  }
}
