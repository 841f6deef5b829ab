import { type Cell, type Row, total } from '../mechanisms/rows';
import { counted, figure, shortSite, titleOf } from '../mechanisms/wording';
import type { Reading } from './monitor';
import type { Shape } from './patch';

type Child = Shape | string | false | null;

/** The most rows in one list. Past that, those that need attention and the most numerous are drawn. */
const MOST_ROWS = 100;

/** The inspector's content. */
export function draw(reading: Reading | undefined): Shape[] {
  if (!reading) return [note('Debugging is off. Call startDebugging() before the pipelines are made.')];
  const { rows } = reading;
  if (rows.length === 0) return [note('No live subscriptions.')];
  const count = rows.reduce((sum, row) => sum + row.count, 0);
  return [
    note(`${counted(count, 'live subscription')} from ${counted(rows.length, 'site')}`),
    ...drawRows(rows, 'subscription', reading),
  ];
}

function drawRows(rows: Row[], thing: string, reading: Reading): Shape[] {
  const weightOf = (row: Row): number => row.count + (needsAttention(row, reading) ? 1e9 : 0);
  const shown = new Set(rows.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, MOST_ROWS));
  const rest = rows.length - shown.size;
  return [
    ...rows.filter((row) => shown.has(row)).map((row) => drawRow(row, thing, reading)),
    ...(rest > 0 ? [note(`and ${counted(rest, 'more site')}`)] : []),
  ];
}

function drawRow(row: Row, thing: string, reading: Reading): Shape {
  const { key, count, cells } = row;
  const site = cells.findLast((cell) => cell.site !== null)?.site;
  const where = site ? shortSite(site) : '';
  return h(
    'div',
    { 'data-key': key, class: 'row', role: 'group', 'aria-label': `${thing} ${where}`, tabindex: '0' },
    h(
      'p',
      { class: 'heading' },
      h('b', {}, counted(count, thing)),
      h('code', {}, where),
      reading.isGrowing(row) && h('mark', { class: 'growing' }, 'keeps growing'),
    ),
    h('ol', {}, ...cells.map((cell) => drawCell(cell, reading))),
    ...cells.filter((cell) => reading.hasHadInners(cell)).map((cell) => drawInners(cell, reading)),
  );
}

function drawCell(cell: Cell, reading: Reading): Shape {
  const { name, label, site } = cell;
  const [state, text] = stateOf(cell, reading);
  return h(
    'li',
    { class: state },
    h('p', { class: 'name' }, h('b', {}, label ?? name), label !== null && h('span', {}, name)),
    h('code', { title: site ?? '' }, site?.replace(/^.*\/|:\d+$/g, '') ?? '\u00a0'),
    h('p', { class: 'rate' }, h('b', {}, rateText(reading.rateOf(cell))), ' /s'),
    drawQueue(cell),
    h('p', { class: 'state', title: text }, text),
  );
}

/** The bar shows the fullest of the cell's queues, since that is the one that pauses. */
function drawQueue(cell: Cell): Child {
  const { waiting, highWaterMark } = cell.stages.reduce((a, b) => (b.waiting > a.waiting ? b : a));
  if (!waiting && !highWaterMark) return null;
  const all = figure(total(cell, (stage) => stage.waiting));
  return h(
    'label',
    {},
    h('progress', { max: String(Math.max(highWaterMark ?? 0, waiting)), value: String(waiting) }),
    highWaterMark && cell.stages.length === 1
      ? `${all} of ${figure(highWaterMark)} waiting`
      : `${all} waiting`,
  );
}

function stateOf(cell: Cell, reading: Reading): [state: string, text: string] {
  const { stages, pausedBy } = cell;
  if (reading.isBottleneck(cell)) return ['bottleneck', 'holds the others back'];
  if (pausedBy) {
    const paused = total(cell, (stage) => stage.paused);
    const some = paused < stages.length ? `${figure(paused)} ` : '';
    return ['paused', `${some}paused by ${pausedBy.label ?? pausedBy.name}`];
  }
  if (stages.every(({ ended }) => ended)) return ['ended', 'ended'];
  return reading.rateOf(cell) > 0 ? ['flowing', 'flowing'] : ['idle', 'idle'];
}

function drawInners(cell: Cell, reading: Reading): Shape {
  const open = total(cell, (stage) => stage.openInners);
  return h(
    'details',
    { 'data-key': cell.key },
    h(
      'summary',
      {},
      `${titleOf(cell)}: ${counted(open, 'open inner')}`,
      cell.inners.some((row) => needsAttention(row, reading)) && h('mark', {}, 'look inside'),
    ),
    ...drawRows(cell.inners, 'inner', reading),
  );
}

function needsAttention(row: Row, reading: Reading): boolean {
  const isMarked = (cell: Cell): boolean =>
    reading.isBottleneck(cell) || cell.inners.some((inner) => needsAttention(inner, reading));
  return reading.isGrowing(row) || row.cells.some(isMarked);
}

function rateText(rate: number): string {
  return rate > 0 && rate < 10 ? rate.toFixed(1) : figure(Math.round(rate));
}

function note(text: string): Shape {
  return h('p', { class: 'note' }, text);
}

function h(tag: string, attributes: Record<string, string>, ...children: Child[]): Shape {
  return { tag, attributes, children: children.filter((child) => child !== false && child !== null) };
}
