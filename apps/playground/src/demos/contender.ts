import { animationFrames, exhaustMap, filter, firstValueFrom, fromEvent, map, reflex, skip } from 'millrace';
import type { Observable, Reflex } from 'millrace';
import { figure } from '../page/controls';
import { el } from '../page/dom';
import { HEIGHT, type Scanline, WIDTH } from './fractal';
import { frameGaps } from './frame-meter';

export interface Way {
  readonly title: string;
  readonly code: string;
  readonly work: Observable<Scanline>;
}

interface Timing {
  readonly total: number;
  readonly longestFrame: number;
}

/** A card that draws the picture in one way, and reports what that cost. */
export function contender({ title, code, work }: Way, busy: Reflex<boolean>): HTMLElement {
  const canvas = el('canvas', {
    width: WIDTH,
    height: HEIGHT,
    role: 'img',
    'aria-label': 'The Mandelbrot set',
  });
  const timing = reflex<Timing | undefined>({ initialValue: undefined });
  const failure = reflex({ initialValue: '' });
  const show = (key: keyof Timing) => map(timing, (times) => (times ? `${Math.round(times[key])} ms` : '–'));
  // Not `disabled`, which would drop the keyboard's focus.
  const start = el(
    'button',
    { type: 'button', class: 'primary', 'aria-disabled': map(busy, String) },
    'Draw',
  );

  async function run(signal: AbortSignal): Promise<void> {
    busy.setValue(true);
    timing.setValue(undefined);
    failure.setValue('');
    try {
      timing.setValue(await draw(work, canvas.getContext('2d')!, signal));
    } catch (error) {
      failure.setValue(String(error));
    } finally {
      busy.setValue(false);
    }
  }
  fromEvent(start, 'click')
    .pipe(
      filter(() => !busy.value),
      exhaustMap((_click, _index, { signal }) => run(signal)),
    )
    .subscribe();

  return el(
    'section',
    { class: 'card contender', 'aria-label': title },
    el('div', { class: 'heading' }, el('div', {}, el('h3', {}, title), el('code', {}, code)), start),
    canvas,
    el(
      'dl',
      { class: 'figures', 'aria-live': 'polite' },
      figure('Total', show('total')),
      figure('Longest frame', show('longestFrame')),
    ),
    el('p', { class: 'failure', role: 'alert' }, failure),
  );
}

async function draw(
  work: Way['work'],
  context: CanvasRenderingContext2D,
  signal: AbortSignal,
): Promise<Timing> {
  const painted = () => firstValueFrom(animationFrames().pipe(skip(1)), { signal });
  let longestFrame = 0;
  const watching = frameGaps.subscribe((gap) => (longestFrame = Math.max(longestFrame, gap)));
  try {
    context.clearRect(0, 0, WIDTH, HEIGHT);
    await painted();
    const started = performance.now();
    await work.forEach(({ y, pixels }) => context.putImageData(new ImageData(pixels, WIDTH), 0, y), {
      signal,
    });
    const total = performance.now() - started;
    await painted();
    return { total, longestFrame };
  } finally {
    watching.unsubscribe();
  }
}
