import type { Flow } from '@millrace/core/kit';
import { paceOf, readersOf } from './internals';
import { type Stage, visitInputs } from './stage';

/** Who is paused at this moment, and by whom. */
export class Pauses {
  /** For each paused pace, one of its flows and the stage that made it. */
  private readonly paces = new Map<unknown, { flow: Flow; maker: Stage }>();
  private readonly causes = new Map<unknown, Stage>();

  constructor(consumers: Iterable<Stage>) {
    for (const consumer of consumers) {
      visitInputs(consumer, ({ flow, below, ended }) => {
        // Stages are visited from below, so the first on a pace is the one that feeds its maker.
        if (!ended && flow.paused && !this.paces.has(paceOf(flow)))
          this.paces.set(paceOf(flow), { flow, maker: below! });
      });
    }
  }

  /** The stages that hold a pause of their own accord, and not because they are paused themselves. */
  get holders(): Set<Stage> {
    return new Set([...this.paces.keys()].map((pace) => this.causeOf(pace)));
  }

  /** Which of the `holders` keeps `stage` from emitting. */
  holderOf({ flow, below, ended }: Stage): Stage | undefined {
    return below && !ended && this.paces.has(paceOf(flow)) ? this.causeOf(paceOf(flow)) : undefined;
  }

  private causeOf(pace: unknown): Stage {
    const known = this.causes.get(pace);
    if (known) return known;
    const { flow, maker } = this.paces.get(pace)!;
    // Readers may lead in a circle, which then ends here.
    this.causes.set(pace, maker);
    const flowsBelow = [maker.flow, ...readersOf(flow)];
    const next = flowsBelow.map(paceOf).find((other) => other !== pace && this.paces.has(other));
    const cause = next ? this.causeOf(next) : maker;
    this.causes.set(pace, cause);
    return cause;
  }
}
