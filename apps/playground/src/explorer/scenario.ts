/** The milliseconds that a diagram covers. */
export const DURATION = 1000;
export const INPUT_NAMES = ['a', 'b', 'c', 'd'];
export const MOST_MARBLES = 24;
export const ENDINGS = ['complete', 'error', 'never'] as const;
export const CLOCKS = ['virtual', 'real'] as const;

export interface Marble {
  readonly time: number;
  readonly value: number | string;
}

/** A cold stream that the user draws. Its marbles are in no order, so each keeps its place during a drag. */
export interface Input {
  readonly marbles: readonly Marble[];
  readonly ending: (typeof ENDINGS)[number];
  readonly endTime: number;
}

/** All that the explorer needs to draw a diagram, and all that a link carries. */
export interface Scenario {
  readonly code: string;
  /** The code knows them by the names in `INPUT_NAMES`. */
  readonly inputs: readonly Input[];
  readonly clock: (typeof CLOCKS)[number];
}

/** What the user means by a marble's text: a number if it is written as one, and otherwise the text. */
export function valueFrom(text: string): Marble['value'] {
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text ? number : text;
}

/** Gives an input the values in a comma-separated list. New ones share the time left before the end. */
export function withValues(input: Input, list: string): Input {
  const texts = list.split(',').map((text) => text.trim());
  const values = texts.filter(Boolean).slice(0, MOST_MARBLES).map(valueFrom);
  const kept = input.marbles.slice(0, values.length);
  const last = Math.max(0, ...kept.map(({ time }) => time));
  const end = input.ending !== 'never' && input.endTime > last ? input.endTime : DURATION;
  const gap = Math.min(100, Math.floor((end - last) / (values.length - kept.length + 1)));
  const timeAt = (index: number): number => kept[index]?.time ?? last + gap * (index - kept.length + 1);
  return { ...input, marbles: values.map((value, index) => ({ time: timeAt(index), value })) };
}
