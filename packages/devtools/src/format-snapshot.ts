import { argumentError } from '@millrace/core/kit';
import { type Cell, type Row, rowsOf, total } from './mechanisms/rows';
import { activeRecorder } from './mechanisms/state';
import { counted, describe, figure, titleOf } from './mechanisms/wording';
import { snapshot, type Snapshot } from './snapshot';

/**
 * Draws a snapshot as a tree: by default, a new one. Subscriptions from one site are counted together, and the
 * most numerous come first, so a leak stands out.
 *
 * @example
 * ```ts
 * using debugging = startDebugging();
 * const clicks = new Subject<string>();
 * for (let view = 0; view < 50; view++) clicks.pipe(map(Number)).subscribe();
 * console.log(formatSnapshot());
 * ```
 */
export function formatSnapshot(taken?: Snapshot): string {
  if (taken === undefined && !activeRecorder()) return 'Debugging is off. Call startDebugging() first.';
  if (taken !== undefined && !Array.isArray((taken as Snapshot | null)?.subscriptions))
    throw argumentError('formatSnapshot', 'the snapshot', 'a result of snapshot()', taken);
  const lines = drawRows(rowsOf(taken ?? snapshot()), 'subscription');
  return lines.length > 0 ? lines.join('\n') : 'No live subscriptions.';
}

function drawRows(rows: Row[], thing: string): string[] {
  return rows
    .toSorted((a, b) => b.count - a.count)
    .flatMap(({ count, cells }) => [
      counted(count, thing),
      ...cells.flatMap((cell, index) => {
        const [branch, stem] = index < cells.length - 1 ? ['├─ ', '│  '] : ['└─ ', '   '];
        return [branch + drawCell(cell), ...drawRows(cell.inners, 'inner').map((line) => stem + line)];
      }),
    ]);
}

function drawCell(cell: Cell): string {
  const { stages, pausedBy, holds } = cell;
  const amount = (count: number, word: string): string | false => count > 0 && `${figure(count)} ${word}`;
  const share = (count: number, word: string): string | false =>
    count === stages.length ? word : amount(count, word);
  const facts = [
    amount(
      total(cell, (stage) => stage.valuesIn),
      'in',
    ),
    amount(
      total(cell, (stage) => stage.valuesOut),
      'out',
    ),
    amount(
      total(cell, (stage) => stage.waiting),
      'waiting',
    ),
    amount(
      total(cell, (stage) => stage.openInners),
      'open',
    ),
    share(
      total(cell, (stage) => stage.ended),
      'ended',
    ),
    pausedBy &&
      share(
        total(cell, (stage) => stage.paused),
        `paused by ${titleOf(pausedBy)}`,
      ),
    holds && 'HOLDS THE PAUSE',
  ].filter(Boolean);
  return facts.length > 0 ? `${describe(cell)}  (${facts.join(', ')})` : describe(cell);
}
