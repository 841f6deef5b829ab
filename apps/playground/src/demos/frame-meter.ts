import { animationFrames, map, type Observable, pairwise, scan, toReflex } from 'millrace';
import { chart } from '../page/chart';
import { el } from '../page/dom';

const FRAMES_SHOWN = 300;
const LONGEST_SHOWN = 200;
const DEGREES_A_FRAME = 2;

/** The milliseconds from each frame to the next. A frame's own timestamp can date from before a stall. */
export const frameGaps: Observable<number> = animationFrames().pipe(
  map(() => performance.now()),
  pairwise(),
  map(([before, now]) => now - before),
);

/** A wheel that script turns, since a CSS animation would run on through a stall, and a chart of the gaps. */
export function frameMeter(): HTMLElement {
  const gaps = toReflex(
    frameGaps.pipe(scan((latest: number[], gap) => [...latest.slice(1 - FRAMES_SHOWN), gap], [])),
    [],
  );
  const turn = frameGaps.pipe(map((_, frame) => `rotate: ${(frame * DEGREES_A_FRAME) % 360}deg`));
  const plot = map(gaps, (frames) => ({ top: LONGEST_SHOWN, series: { frames } }));
  return el(
    'div',
    { class: 'card frame-meter' },
    el('img', { src: 'wheel.svg', alt: 'A turning wheel', style: turn }),
    chart('Milliseconds between frames', FRAMES_SHOWN, plot),
  );
}
