import { type Cell, type Row, rowsOf, total } from '../mechanisms/rows';
import { activeRecorder } from '../mechanisms/state';
import { snapshot } from '../snapshot';

/** How many milliseconds are to lie between two readings. */
export const READING_PERIOD = 500;

/** Rates, and who holds the others back, are taken over this many readings. A queue pauses in spells. */
const WINDOW = 6;
/** A count is growing when it has set this many records, the last of them this recently. */
const RECORDS = 4;
const RECENT_READINGS = 60;

/** What only a series of snapshots can tell. */
export interface Reading {
  readonly rows: Row[];
  /** Values a second: those that it emits, or for a consumer, those that it takes. */
  rateOf(cell: Cell): number;
  isBottleneck(cell: Cell): boolean;
  /** Once true it stays so, or its fold would close and lose the focus between two inners. */
  hasHadInners(cell: Cell): boolean;
  isGrowing(row: Row): boolean;
}

interface Sample {
  readonly values: number;
  readonly seconds: number;
  readonly holds: boolean;
  readonly hadInners: boolean;
}

interface Growth {
  readonly peak: number;
  readonly records: number;
  /** How many readings ago it reached the peak. */
  readonly age: number;
}

interface Memory {
  readonly time: number;
  /** By the stage's id. */
  readonly counts: Map<number, number>;
  /** By the key of the cell or row. */
  readonly samples: Map<string, Sample[]>;
  readonly growth: Map<string, Growth>;
}

/** Takes snapshots, and remembers a little of what is still in the latest. */
export class Monitor {
  private last: Memory | undefined = undefined;

  /** Gives nothing while debugging is off. */
  read(): Reading | undefined {
    if (!activeRecorder()) return (this.last = undefined);
    const rows = rowsOf(snapshot());
    const now: Memory = { time: performance.now(), counts: new Map(), samples: new Map(), growth: new Map() };
    for (const row of rows) this.note(row, now, row.cells.at(-1));
    this.last = now;
    const sum = ({ key }: Cell, field: keyof Sample): number =>
      now.samples.get(key)!.reduce((amount, sample) => amount + Number(sample[field]), 0);
    return {
      rows,
      rateOf: (cell) => sum(cell, 'values') / (sum(cell, 'seconds') || Infinity),
      isBottleneck: (cell) => sum(cell, 'holds') * 2 > now.samples.get(cell.key)!.length,
      hasHadInners: (cell) => sum(cell, 'hadInners') > 0,
      isGrowing({ key }) {
        const { records, age } = now.growth.get(key)!;
        return records >= RECORDS && age < RECENT_READINGS;
      },
    };
  }

  private note({ key, count, cells }: Row, now: Memory, consumer?: Cell): void {
    const { last } = this;
    now.growth.set(key, grow(last?.growth.get(key), count));
    for (const cell of cells) {
      const values = total(cell, ({ id, valuesIn, valuesOut }) => {
        now.counts.set(id, cell === consumer ? valuesIn : valuesOut);
        return last ? now.counts.get(id)! - (last.counts.get(id) ?? 0) : 0;
      });
      const earlier = last?.samples.get(cell.key) ?? [];
      const seconds = last ? (now.time - last.time) / 1000 : 0;
      const hadInners =
        earlier.at(-1)?.hadInners === true || cell.stages.some((stage) => stage.openInners > 0);
      now.samples.set(
        cell.key,
        [...earlier, { values, seconds, holds: cell.holds, hadInners }].slice(-WINDOW),
      );
      for (const inner of cell.inners) this.note(inner, now);
    }
  }
}

/** A count that leaks may dip, as others come and go. One that falls well below its peak starts afresh. */
function grow(before: Growth | undefined, count: number): Growth {
  if (!before || count < before.peak * 0.8) return { peak: count, records: 0, age: 0 };
  if (count > before.peak) return { peak: count, records: before.records + 1, age: 0 };
  return { ...before, age: before.age + 1 };
}
