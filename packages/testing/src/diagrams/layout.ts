/** A character, and the time at which to draw it. */
export interface Mark {
  readonly time: number;
  readonly symbol: string;
}

export interface Layout {
  /** One marble a row, with equal times in equal columns. */
  readonly lines: string[];
  /** The column at which each time that has a mark begins. */
  readonly columns: Map<number, number>;
  /** A warning, if marks were closer together than the syntax can say. */
  readonly notes: string[];
}

/** A longer silence is written as a duration. */
const MOST_DASHES = 20;

export function layOut(rows: readonly (readonly Mark[])[], frameTime: number): Layout {
  const cells = rows.map(cellsOf);
  const times = [...new Set(cells.flatMap((row) => [...row.keys()]))].sort((a, b) => a - b);
  const ends = rows.map((row) => (/[|#!]/.test(row.at(-1)?.symbol ?? '') ? row.at(-1)!.time : Infinity));
  const lines = rows.map(() => '');
  const columns = new Map<number, number>();
  const crowded: number[] = [];
  let column = 0;
  let reached = Math.min(0, times[0] ?? 0);

  times.forEach((time, index) => {
    const gap = silence(time - reached, frameTime);
    const width = cells.reduce((widest, row) => Math.max(widest, row.get(time)?.length ?? 0), 0);
    // Each character of a group takes a frame, which the next mark may not leave room for.
    const room = (times[index + 1] ?? Infinity) - time;
    const frames = Math.min(width, Math.floor(room / frameTime));
    if (frames < width) crowded.push(time);
    cells.forEach((row, at) => {
      const cell = row.get(time) ?? '';
      if (time <= ends[at])
        lines[at] += gap + (time === ends[at] ? cell : cell.padEnd(frames, '-').padEnd(width));
    });
    columns.set(time, column + gap.length);
    column += gap.length + width;
    reached = time + Math.min(room, width * frameTime);
  });

  const notes = crowded.length
    ? [`Not to scale after frame ${crowded[0]}: the next event comes too soon to draw.`]
    : [];
  return { lines: lines.map((line) => line.trimEnd() || '-'), columns, notes };
}

/** Puts each name before its line, so that the lines stay aligned. */
export function withNames(names: string[], lines: string[]): string[] {
  const width = names.reduce((widest, name) => Math.max(widest, name ? name.length + 2 : 0), 0);
  return lines.map((line, index) => (names[index] ? `${names[index]}:` : '').padEnd(width) + line);
}

function cellsOf(marks: readonly Mark[]): Map<number, string> {
  const symbols = new Map<number, string>();
  for (const { time, symbol } of marks) symbols.set(time, (symbols.get(time) ?? '') + symbol);
  return new Map([...symbols].map(([time, text]) => [time, [...text].length > 1 ? `(${text})` : text]));
}

function silence(duration: number, frameTime: number): string {
  const rounded = Number(duration.toFixed(6));
  const frames = rounded / frameTime;
  return Number.isInteger(frames) && frames <= MOST_DASHES ? '-'.repeat(frames) : ` ${rounded}ms `;
}
