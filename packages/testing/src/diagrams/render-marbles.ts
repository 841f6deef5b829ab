import { argumentError, readNumber } from '@millrace/core/kit';
import { layOut, withNames } from './layout';
import { Legend } from './legend';
import { type Diagram, rowsOf } from './rows';

/** The options of {@link renderMarbles}. */
export interface MarbleTextOptions {
  /** The milliseconds that one character stands for; 1 by default. With more, times are rounded down to it. */
  frameTime?: number | undefined;
  /** Characters for values, as in `cold`. Other values get letters. */
  values?: object | undefined;
}

/**
 * Draws recordings as aligned marble text. A legend follows, for values that are not one character.
 *
 * @example
 * ```ts
 * new TestScheduler().run(({ cold, flush }) => {
 *   const recording = record(cold('-a-b-c|').pipe(take(2)));
 *   flush();
 *   console.log(renderMarbles(recording)); // -a-(b|)
 * });
 * ```
 */
export function renderMarbles(diagram: Diagram, { frameTime = 1, values }: MarbleTextOptions = {}): string {
  frameTime = readNumber('renderMarbles', 'frameTime', frameTime);
  if (frameTime <= 0 || frameTime === Infinity) {
    throw argumentError('renderMarbles', 'frameTime', 'finite and above 0', frameTime, RangeError);
  }
  const rows = rowsOf('renderMarbles', diagram);
  const legend = new Legend(
    rows.flatMap((row) => row.events),
    values,
  );
  const marks = rows.map(({ events }) =>
    events.map((event) => ({
      time: Math.floor(event.time / frameTime) * frameTime,
      symbol: legend.symbolOf(event),
    })),
  );
  const { lines, notes } = layOut(marks, frameTime);
  const symbols = marks.flat().map((mark) => mark.symbol);
  return [
    ...withNames(
      rows.map((row) => row.name),
      lines,
    ),
    ...legend.explain(symbols),
    ...notes,
  ].join('\n');
}
