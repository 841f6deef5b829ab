import type { Pausable } from '../stream/backlog';
import type { Flow } from '../stream/flow';
import type { PauseRole } from '../stream/pace';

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

  /** Adds an input, on a fork with that role. */
  join(role?: PauseRole): LockstepInput {
    return new Input(this, role);
  }
}

/** An input of a {@link Lockstep}. Give it to a `Backlog` in place of its flow. */
export interface LockstepInput extends Pausable {
  /** The flow to subscribe on: a fork of the output. */
  readonly flow: Flow;
}

class Input implements LockstepInput {
  readonly flow: Flow;
  private isBranch = false;
  private holding = false;
  /** Open while the pause is to last only as long as the consumer's. */
  private wait: Flow | undefined = undefined;

  constructor(
    private readonly lockstep: Lockstep,
    role: PauseRole | undefined,
  ) {
    this.flow = lockstep.output.fork(role);
    this.flow.pace.input = this;
  }

  pause(): void {
    this.renew();
  }

  renew(): void {
    if (this.holding) return;
    const { entangled, output } = this.lockstep;
    if (this.isBranch && entangled) {
      if (!output.paused) return;
      const wait = (this.wait = output.branch());
      this.flow.add(wait);
      wait.whenResumed(() => this.resume());
    }
    this.holding = true;
    this.flow.pause();
  }

  resume(): void {
    if (!this.holding) return;
    this.holding = false;
    this.wait?.unsubscribe();
    this.flow.resume();
  }

  markBranch(): void {
    const { lockstep } = this;
    if (this.isBranch) return;
    this.isBranch = true;
    const first = (lockstep.first ??= this);
    if (first === this) return;
    lockstep.entangled = true;
    this.resume();
    first.resume();
  }
}
