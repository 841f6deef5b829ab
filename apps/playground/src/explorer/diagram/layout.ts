import type { Mark } from '../run/outcome';
import { DURATION } from '../scenario';

/** The width of a monospaced character, for each pixel of font size. */
const CHARACTER_RATIO = 0.6;
/** How far a marble may reach beyond either end of the time axis. */
const OVERHANG = 18;

const LONGEST_TEXT = 26;
const MOST_LANES = 5;

/** A marble's measures in pixels, which are smaller on a short track. The style sheet gets them from here. */
export function measuresFor(width: number): { size: number; fontSize: number; padding: number } {
  return width < 420 ? { size: 22, fontSize: 11, padding: 4 } : { size: 28, fontSize: 12, padding: 6 };
}

export interface Placed {
  readonly mark: Mark;
  /** The mark's text, cut to fit. */
  readonly text: string;
  /** The centre, in pixels from time zero. */
  readonly x: number;
  readonly lane: number;
}

/** Places marks along `width` pixels. Values that would overlap stack downwards, and the deepest are left out. */
export function layOut(marks: readonly Mark[], width: number): Placed[] {
  const { size, fontSize, padding } = measuresFor(width);
  const laneEnds: number[] = [];
  return marks.flatMap((mark) => {
    const exact = (Math.min(mark.time, DURATION) / DURATION) * width;
    if (mark.kind !== 'value') {
      // An ending at the time of a value goes just after it.
      const clearance = mark.kind === 'error' ? 10 : 4;
      return { mark, text: '', x: Math.max(exact, (laneEnds[0] ?? -Infinity) + clearance), lane: 0 };
    }
    const characters = [...mark.text];
    const shown =
      characters.length > LONGEST_TEXT ? [...characters.slice(0, LONGEST_TEXT - 1), '…'] : characters;
    const half = Math.max(size, shown.length * fontSize * CHARACTER_RATIO + 2 * padding) / 2;
    const x = Math.min(Math.max(exact, half - OVERHANG), width + OVERHANG - half);
    let lane = 0;
    while (laneEnds[lane] > x - half) lane++;
    if (lane === MOST_LANES) return [];
    laneEnds[lane] = x + half;
    return { mark, text: shown.join(''), x, lane };
  });
}
