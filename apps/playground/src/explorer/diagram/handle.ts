import { filter, fromEvent, map, merge, type Observable, switchMap, takeUntil } from 'millrace';
import type { ReadonlyReflex } from 'millrace';
import { el, type Live } from '../../page/dom';
import { DURATION } from '../scenario';

const STEP = 10;
const KEY_MOVES: Record<string, number | undefined> = {
  ArrowLeft: -STEP,
  ArrowDown: -STEP,
  ArrowRight: STEP,
  ArrowUp: STEP,
  PageDown: -10 * STEP,
  PageUp: 10 * STEP,
  Home: -DURATION,
  End: DURATION,
};

/** Something on a track that moves along it, by pointer or keyboard. To a screen reader it is a slider. */
export function handle(
  time: ReadonlyReflex<number>,
  onMove: (time: number) => void,
  attributes: Parameters<typeof el>[1],
  text: Live<string> = '',
): HTMLElement {
  const element = el(
    'span',
    {
      ...attributes,
      role: 'slider',
      tabindex: 0,
      'aria-valuemin': 0,
      'aria-valuemax': DURATION,
      'aria-valuenow': time,
      'aria-valuetext': map(time, (ms) => `${ms} ms`),
      style: map(time, (ms) => `left: ${(100 * ms) / DURATION}%`),
    },
    text,
  );
  merge(drags(element, time), keyMoves(element, time))
    .pipe(
      map((ms) => Math.min(DURATION, Math.max(0, Math.round(ms / STEP) * STEP))),
      filter((ms) => ms !== time.value),
    )
    .subscribe(onMove);
  return element;
}

function drags(element: HTMLElement, time: ReadonlyReflex<number>): Observable<number> {
  return fromEvent<PointerEvent>(element, 'pointerdown').pipe(
    filter(({ button }) => button === 0),
    switchMap((grab) => {
      element.setPointerCapture(grab.pointerId);
      const start = time.value;
      const msPerPixel = DURATION / element.parentElement!.clientWidth;
      return fromEvent<PointerEvent>(element, 'pointermove').pipe(
        map((move) => start + (move.clientX - grab.clientX) * msPerPixel),
        takeUntil(fromEvent(element, 'lostpointercapture')),
      );
    }),
  );
}

function keyMoves(element: HTMLElement, time: ReadonlyReflex<number>): Observable<number> {
  return fromEvent<KeyboardEvent>(element, 'keydown').pipe(
    filter(({ key, altKey, metaKey }) => key in KEY_MOVES && !altKey && !metaKey),
    map((event) => {
      event.preventDefault();
      return time.value + KEY_MOVES[event.key]!;
    }),
  );
}
