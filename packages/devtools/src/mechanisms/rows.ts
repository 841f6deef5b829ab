import type { PipelineSnapshot, Snapshot, StageSnapshot } from '../snapshot';
import type { Place } from './wording';

/** The pipelines that were written in one place, counted together. */
export interface Row {
  /** It stays the same from one snapshot to the next, and no other row has it. */
  readonly key: string;
  readonly count: number;
  readonly cells: Cell[];
}

/** The same stage of each pipeline in a row. */
export interface Cell extends Place {
  readonly key: string;
  readonly stages: StageSnapshot[];
  /** The stage that has paused the first of them that is paused. */
  readonly pausedBy: Place | undefined;
  /** Whether one of them holds others back. */
  readonly holds: boolean;
  readonly inners: Row[];
}

/** The rows of a snapshot, in the order in which their first pipelines began. */
export function rowsOf({ subscriptions }: Snapshot): Row[] {
  const byId = new Map<number, StageSnapshot>();
  const holders = new Set<number | null>();
  const pending = [...subscriptions];
  for (let pipeline; (pipeline = pending.pop());) {
    for (const stage of pipeline.stages) {
      byId.set(stage.id, stage);
      holders.add(stage.pausedBy);
      for (const inner of stage.inners) pending.push(inner);
    }
  }

  const cellOf = (stages: StageSnapshot[], key: string): Cell => ({
    key,
    name: stages[0].name,
    // Each pipeline may have a label of its own, and then none is true of the row.
    label: stages.every(({ label }) => label === stages[0].label)
      ? stages[0].label
      : `${stages[0].label ?? ''} …`,
    site: stages[0].site,
    stages,
    pausedBy: byId.get(stages.find(({ paused }) => paused)?.pausedBy ?? -1),
    holds: stages.some(({ id }) => holders.has(id)),
    inners: group(
      stages.flatMap(({ inners }) => inners),
      key,
    ),
  });

  const group = (pipelines: PipelineSnapshot[], parentKey: string): Row[] => {
    const bySite = new Map<string, PipelineSnapshot[]>();
    let [key, last]: [string, StageSnapshot[]] = ['', []];
    for (const pipeline of pipelines) {
      // Neighbours are mostly alike, and comparing them costs far less than making and hashing a key.
      if (!isAlike(pipeline.stages, last)) key = (last = pipeline.stages).map(keyOf).join();
      if (!bySite.get(key)?.push(pipeline)) bySite.set(key, [pipeline]);
    }
    return [...bySite].map(([site, alike]) => {
      const key = `${parentKey}/${site}`;
      const column = (index: number): StageSnapshot[] => alike.map(({ stages }) => stages[index]);
      const cells = alike[0].stages.map((_, index) => cellOf(column(index), `${key}#${index}`));
      return { key, count: alike.length, cells };
    });
  };
  return group(subscriptions, '');
}

/** The sum of `measure` over the stages of a cell. */
export function total({ stages }: Cell, measure: (stage: StageSnapshot) => number | boolean): number {
  return stages.reduce((sum, stage) => sum + Number(measure(stage)), 0);
}

function keyOf({ name, site }: StageSnapshot): string {
  return `${name} ${site}`;
}

function isAlike(a: StageSnapshot[], b: StageSnapshot[]): boolean {
  return a.length === b.length && a.every(({ name, site }, at) => name === b[at].name && site === b[at].site);
}
