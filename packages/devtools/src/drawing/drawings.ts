import { Monitor, READING_PERIOD } from './monitor';
import type { Shape } from './patch';
import { draw } from './view';

/** The share of the program's time that drawing may take. */
const SHARE = 0.1;

/** Gives a function that returns the latest drawing. However often it is called, it leaves the program its time. */
export function drawings(): () => Shape[] {
  const monitor = new Monitor();
  let shapes: Shape[] = [];
  let freshUntil = -Infinity;
  return () => {
    const start = performance.now();
    if (start < freshUntil) return shapes;
    shapes = draw(monitor.read());
    // A little under the period, or a timer that is a moment early would skip a turn.
    freshUntil = start + Math.max(READING_PERIOD * 0.9, (performance.now() - start) / SHARE);
    return shapes;
  };
}
