import { type RecordedEvent, renderSvg } from 'millrace';
import { el } from '../../page/dom';
import type { Mark, Row } from '../run/outcome';
import { DURATION, type Input, INPUT_NAMES } from '../scenario';

/** Downloads the diagram as the testing package draws it. */
export function saveSvg(inputs: readonly Input[], rows: readonly Row[]): void {
  // The numbers keep rows with the same code apart.
  const named = [
    ...inputs.map((input, index) => [INPUT_NAMES[index], marksOf(input).map(eventOf)] as const),
    ...rows.map(({ label, marks }, index) => [`${index + 1}. ${label}`, marks.map(eventOf)] as const),
  ];
  const picture = renderSvg(Object.fromEntries(named), { width: 900, duration: DURATION });
  el('a', { href: `data:image/svg+xml,${encodeURIComponent(picture)}`, download: 'marbles.svg' }).click();
}

function marksOf({ marbles, ending, endTime }: Input): Mark[] {
  const values = marbles
    .toSorted((one, other) => one.time - other.time)
    .map(({ time, value }): Mark => ({ kind: 'value', time, text: String(value) }));
  if (ending === 'never') return values;
  return [...values.filter(({ time }) => time <= endTime), { kind: ending, time: endTime, text: ending }];
}

function eventOf({ kind, time, text }: Mark): RecordedEvent {
  if (kind === 'value') return { kind: 'N', time, value: text };
  return kind === 'error' ? { kind: 'E', time, error: text } : { kind: 'C', time };
}
