import { combine, map, Observable, type ReadonlyReflex, toReflex } from 'millrace';
import { el } from '../../page/dom';
import { listInto } from '../../page/list';
import type { Row } from '../run/outcome';
import { DURATION } from '../scenario';
import type { Session } from '../session';
import { inputRow } from './input-row';
import { measuresFor } from './layout';
import { stageRow } from './stage-row';

const TICKS = 5;

/** The inputs, and below them every stage, on one time axis. */
export function diagram(session: Session, rows: ReadonlyReflex<readonly Row[]>): HTMLElement {
  const inputs = listInto(
    el('div', { class: 'inputs' }),
    map(session.scenario, (scenario) => scenario.inputs),
    (input, index) => inputRow(input, index, (change) => session.editInput(index, change)),
  );
  const ticks = Array.from({ length: TICKS + 1 }, (_, tick) =>
    el(
      'span',
      { style: `left: ${(100 * tick) / TICKS}%` },
      tick ? String((DURATION * tick) / TICKS) : '0 ms',
    ),
  );
  const axis = el('div', { class: 'axis', 'aria-hidden': 'true' }, ...ticks);
  const stages = el('div', { class: 'stages' });
  const trackWidth = toReflex(widthsOf(axis), innerWidth);
  const style = map(trackWidth, (width) => {
    const { size, fontSize, padding } = measuresFor(width);
    return `--size: ${size}px; --font-size: ${fontSize}px; --padding: ${padding}px`;
  });
  combine([rows, trackWidth]).subscribe(([current, width]) =>
    stages.replaceChildren(...current.map((row) => stageRow(row, width))),
  );
  return el('div', { class: 'diagram', style }, inputs, stages, axis);
}

function widthsOf(element: Element): Observable<number> {
  return new Observable((subscriber) => {
    const observer = new ResizeObserver(([entry]) => subscriber.next(entry.contentRect.width));
    observer.observe(element);
    return () => observer.disconnect();
  });
}
