import { Pauses } from './pauses';
import { type Stage, visitInputs } from './stage';
import { stallReport } from './stall-report';
import { describe, placeOf } from './wording';

interface Sighting {
  /** What `progressBelow` gave. */
  progress: number;
  /** For how many milliseconds it has given that. */
  still: number;
  reported: boolean;
}

/** Looks at the pauses now and then, and reports those under which nothing moves, once for each pause. */
export class Stalls {
  private readonly sightings = new Map<Stage, Sighting>();

  constructor(
    private readonly consumers: Iterable<Stage>,
    private readonly report: (text: string) => void,
  ) {}

  /**
   * @param elapsed - the time since the last look. It is counted, not read from a clock, so that a breakpoint or
   * a blocked thread makes no stall.
   */
  look(elapsed: number, stallAfter: number): void {
    this.update(elapsed);
    const time = stallAfter < 1000 ? `${stallAfter} ms` : `${stallAfter / 1000} s`;
    this.reportAll(stallAfter, `Nothing below it has moved for ${time}.`);
  }

  /** With nothing left to run, no pause can end. */
  lookAtExit(): void {
    this.update(0);
    this.reportAll(0, 'The process is about to exit, since nothing is left that could end the pause.');
  }

  private update(elapsed: number): void {
    const { holders } = new Pauses(this.consumers);
    for (const holder of this.sightings.keys()) if (!holders.has(holder)) this.sightings.delete(holder);
    const known = new Map<Stage, number>();
    for (const holder of holders) {
      const progress = progressBelow(holder, known);
      const last = this.sightings.get(holder);
      const still = last?.progress === progress ? last.still + elapsed : 0;
      this.sightings.set(holder, { progress, still, reported: last?.reported ?? false });
    }
  }

  /** Those of one site make one report. */
  private reportAll(stallAfter: number, evidence: string): void {
    const bySite = new Map<string, Stage[]>();
    for (const [holder, sighting] of this.sightings) {
      if (sighting.reported || sighting.still < stallAfter) continue;
      sighting.reported = true;
      const site = describe({ ...placeOf(holder), label: null });
      if (!bySite.get(site)?.push(holder)) bySite.set(site, [holder]);
    }
    for (const holders of bySite.values()) this.report(stallReport(holders[0], holders.length, evidence));
  }
}

/** A number that rises with all that happens in `holder`, in its inners and in the stages below it. */
function progressBelow(holder: Stage, known: Map<Stage, number>): number {
  let total = 0;
  for (let stage: Stage | undefined = holder; stage; stage = stage.below) {
    // Thousands of inners may have the same stages below them.
    if (!known.has(stage)) known.set(stage, progressIn(stage));
    total += known.get(stage)!;
  }
  for (const inner of holder.inners ?? []) {
    // An input of `zip` that cannot wait only fills the queue.
    if (!inner.flow.paused) total += inner.valuesOut;
    visitInputs(inner, (input) => (total += inner.flow.paused ? 0 : input.valuesOut));
  }
  return total;
}

function progressIn(stage: Stage): number {
  const taken = stage.valuesIn - stage.load.waiting;
  return taken + stage.valuesOut + stage.innersOpened;
}
