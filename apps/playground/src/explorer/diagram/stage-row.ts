import { el } from '../../page/dom';
import type { Row } from '../run/outcome';
import { layOut, type Placed } from './layout';

/** Draws what passed one stage, on a track that is `width` pixels long. */
export function stageRow({ kind, label, marks, omitted }: Row, width: number): HTMLElement {
  const placed = layOut(marks, width);
  const lanes = Math.max(0, ...placed.map(({ lane }) => lane)) + 1;
  const unseen = omitted + marks.length - placed.length;
  const error = marks.findLast((mark) => mark.kind === 'error');
  return el(
    'div',
    { class: `row ${kind}` },
    el(
      'div',
      { class: 'row-head' },
      el('code', { title: label }, label),
      el('span', { class: 'unseen' }, unseen ? `${unseen.toLocaleString('en')} more not drawn` : ''),
      el('span', { class: 'failure', title: error?.text }, error?.text ?? ''),
    ),
    el(
      'div',
      { class: 'track', role: 'list', 'aria-label': label, style: `--lanes: ${lanes}` },
      ...placed.map(draw),
    ),
  );
}

function draw({ mark, text, x, lane }: Placed): HTMLElement {
  const description = `${mark.text} at ${mark.time} ms`;
  return el(
    'span',
    {
      class: mark.kind === 'value' ? 'marble' : `ending ${mark.kind}`,
      role: 'listitem',
      title: description,
      'aria-label': description,
      'data-colour': mark.colour,
      style: `left: ${x}px; --lane: ${lane}`,
    },
    text,
  );
}
