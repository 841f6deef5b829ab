import { cooperativeScheduler, map, observeOn, parallelMap, range, reflex, task } from 'millrace';
import { el } from '../page/dom';
import { contender } from './contender';
import { HEIGHT, renderRow, type Scanline } from './fractal';
import fractalUrl from './fractal?worker&url';
import { frameMeter } from './frame-meter';

const rows = range(0, HEIGHT);
const renderRowTask = task<number, Scanline>(new URL(fractalUrl, location.href), 'renderRow');

const WAYS = [
  { title: 'Main thread', code: 'map(renderRow)', work: rows.pipe(map(renderRow)) },
  {
    title: 'In slices',
    code: 'observeOn(cooperativeScheduler)',
    work: rows.pipe(observeOn(cooperativeScheduler), map(renderRow)),
  },
  {
    title: 'On threads',
    code: 'parallelMap(renderRowTask)',
    work: rows.pipe(parallelMap(renderRowTask, { transfer: true })),
  },
];

/** The same CPU work in three ways, below an animation that shows which of them stalls the page. */
export function threadsDemo(): HTMLElement {
  // One at a time, or each would be blamed for the other's stalls.
  const busy = reflex({ initialValue: false });
  return el(
    'section',
    { class: 'demo', 'aria-label': 'Heavy work' },
    el('h2', {}, 'Heavy work, smooth page'),
    el('p', {}, 'Draw the same picture in three ways. The wheel turns only while the page can respond.'),
    frameMeter(),
    el('div', { class: 'contenders' }, ...WAYS.map((way) => contender(way, busy))),
  );
}
