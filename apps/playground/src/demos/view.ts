import { el } from '../page/dom';
import { searchDemo } from './search';
import { threadsDemo } from './threads';

export function demosView(): HTMLElement {
  return el(
    'div',
    { class: 'page' },
    el('h1', { class: 'unseen-title' }, 'Live demos'),
    searchDemo(),
    threadsDemo(),
  );
}
