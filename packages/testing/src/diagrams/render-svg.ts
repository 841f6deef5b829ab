import { argumentError, readNumber } from '@millrace/core/kit';
import type { RecordedEvent } from '../recording/record';
import { format, label } from '../values/format';
import { type Diagram, type Row, rowsOf } from './rows';
import { element, escape } from './xml';

/** The options of {@link renderSvg}. */
export interface MarbleSvgOptions {
  /** In pixels; 640 by default. */
  width?: number | undefined;
  /** The time at the right end; by default that of the last event. Later events are left out. */
  duration?: number | undefined;
  /** What a screen reader calls the picture. */
  title?: string | undefined;
}

const RADIUS = 12;
const LANE_HEIGHT = 2 * RADIUS + 3;
const CHARACTER_WIDTH = 7.3;
const LONGEST_LABEL = 9;
const LONGEST_NAME = 28;
/** Room for half of the widest marble. */
const MARGIN = 44;
/** Marbles that would overlap stack downwards, this deep at most. */
const MOST_LANES = 5;

interface Scale {
  readonly left: number;
  readonly right: number;
  readonly end: number;
  x(time: number): number;
}

/**
 * Draws recordings as an SVG marble diagram. All of it is in `currentColor`, so it suits light and dark
 * pages; to add colour, set `color` on the classes `marble-value`, `marble-error` and `marble-complete`.
 *
 * @example
 * ```ts
 * new TestScheduler().run(({ cold, flush }) => {
 *   const source = cold('-a-b-c|');
 *   const rows = { source: record(source), 'take(2)': record(source.pipe(take(2))) };
 *   flush();
 *   console.log(renderSvg(rows)); // <svg …
 * });
 * ```
 */
export function renderSvg(
  diagram: Diagram,
  { width = 640, duration, title = 'Marble diagram' }: MarbleSvgOptions = {},
): string {
  width = readSize('width', width, 240);
  if (duration !== undefined) duration = readSize('duration', duration, 0);
  const rows = rowsOf('renderSvg', diagram);
  const end = duration ?? rows.reduce((last, { events }) => Math.max(last, events.at(-1)?.time ?? 0), 0);
  const nameLength = Math.min(LONGEST_NAME, Math.floor(width / 3 / CHARACTER_WIDTH));
  const names = rows.map(({ name }) => shorten(name, nameLength));
  const left = names.reduce((widest, name) => Math.max(widest, name ? textWidth(name) + 8 : 0), 0);
  const right = width - 2;
  const x = (time: number): number =>
    left + MARGIN + (Math.max(0, time) / (end || 1)) * (right - left - 2 * MARGIN);
  const scale = { left, right, end, x };

  let y = RADIUS + 8;
  const drawn = rows.map((row, index) => {
    const { markup, lanes } = drawRow(row, scale, y);
    const name = names[index] && element('text', { y, dy: '0.35em' }, escape(names[index]));
    y += lanes * LANE_HEIGHT + 16;
    return element('g', { class: 'marble-row' }, name + markup);
  });
  const height = y + 4;
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      role: 'img',
      fill: 'currentColor',
      'font-family': 'ui-monospace, monospace',
      'font-size': 12,
      // As an image of its own it inherits no colour, and follows the reader's scheme instead.
      style: 'color-scheme: light dark',
    },
    element('title', {}, escape(title)) + drawn.join('') + drawAxis(scale, y - RADIUS - 4),
  );
}

function drawRow({ events }: Row, scale: Scale, y: number): { markup: string; lanes: number } {
  // The line is drawn between the marbles, since there is no background colour to hide it with.
  let line = `M${round(scale.left)} ${y}`;
  const laneEnds: number[] = [];
  const shapes: string[] = [];
  let hidden = 0;
  for (const event of events) {
    if (event.time > scale.end) break;
    const x = scale.x(event.time);
    if (event.kind !== 'N') {
      shapes.push(drawEnding(event, Math.max(x, (laneEnds[0] ?? 0) + (event.kind === 'E' ? 9 : 3)), y));
      continue;
    }
    const text = shorten(label(event.value), LONGEST_LABEL);
    const half = Math.max(RADIUS, textWidth(text) / 2 + 4);
    let lane = 0;
    while (laneEnds[lane] > x - half) lane++;
    if (lane === MOST_LANES) {
      hidden++;
      continue;
    }
    laneEnds[lane] = x + half;
    if (lane === 0) line += `H${round(x - half)}M${round(x + half)} ${y}`;
    shapes.push(drawValue(event, text, x, y + lane * LANE_HEIGHT, half));
  }
  const below = y + MOST_LANES * LANE_HEIGHT;
  if (hidden)
    shapes.push(element('text', { x: scale.right, y: below, 'text-anchor': 'end' }, `and ${hidden} more`));
  const arrow = stroke(`${line}H${scale.right}m-7 -4l7 4l-7 4`, { opacity: 0.5 });
  return { markup: arrow + shapes.join(''), lanes: hidden ? MOST_LANES + 1 : laneEnds.length || 1 };
}

function drawValue(
  event: RecordedEvent & { kind: 'N' },
  text: string,
  x: number,
  y: number,
  half: number,
): string {
  const box = { x: round(x - half), y: y - RADIUS, width: round(2 * half), height: 2 * RADIUS, rx: RADIUS };
  return marble(
    'value',
    `${format(event.value)} at ${round(event.time)} ms`,
    element('rect', { ...box, stroke: 'currentColor', 'stroke-width': 1.5, 'fill-opacity': 0.12 }) +
      element('text', { x: round(x), y, dy: '0.35em', 'text-anchor': 'middle' }, escape(text)),
  );
}

function drawEnding(event: RecordedEvent, x: number, y: number): string {
  const when = `at ${round(event.time)} ms`;
  const thick = { 'stroke-width': 2.5 };
  return event.kind === 'E'
    ? marble(
        'error',
        `${format(event.error)} ${when}`,
        stroke(`M${round(x - 7)} ${y - 7}l14 14m0 -14l-14 14`, thick),
      )
    : marble('complete', `complete ${when}`, stroke(`M${round(x)} ${y - RADIUS}v${2 * RADIUS}`, thick));
}

function drawAxis(scale: Scale, y: number): string {
  // Steps of 1, 2 or 5 times a power of ten, at least 70 pixels apart.
  const least = (70 * (scale.end || 1)) / (scale.x(scale.end || 1) - scale.x(0));
  const power = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  let ticks = '';
  for (let time = 0; time <= scale.end; time += step) {
    const x = round(scale.x(time));
    ticks += stroke(`M${x} ${y}v4`) + element('text', { x, y: y + 16 }, time ? String(time) : '0 ms');
  }
  return element(
    'g',
    { class: 'marble-axis', opacity: 0.7, 'font-size': 10, 'text-anchor': 'middle' },
    ticks,
  );
}

function marble(kind: string, tooltip: string, shape: string): string {
  return element(
    'g',
    { class: `marble-${kind}`, fill: 'currentColor' },
    element('title', {}, escape(tooltip)) + shape,
  );
}

function stroke(path: string, attributes?: Record<string, number>): string {
  return element('path', { d: path, fill: 'none', stroke: 'currentColor', ...attributes });
}

function shorten(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

function textWidth(text: string): number {
  return [...text].length * CHARACTER_WIDTH;
}

function round(number: number): number {
  return Math.round(number * 10) / 10;
}

function readSize(name: string, value: number, min: number): number {
  const size = readNumber('renderSvg', name, value, min);
  if (size === Infinity) throw argumentError('renderSvg', name, 'finite', size, RangeError);
  return size;
}
