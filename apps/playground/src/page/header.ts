import { map, type Observable } from 'millrace';
import { el } from './dom';
import { type ViewName, VIEWS } from './routes';
import { themePicker } from './theme';

export function header(current: Observable<ViewName>): HTMLElement {
  const links = Object.entries(VIEWS).map(([name, title]) =>
    el(
      'a',
      { href: `#${name}`, 'aria-current': current.pipe(map((view) => view === name && 'page')) },
      title,
    ),
  );
  return el(
    'header',
    { class: 'masthead' },
    el(
      'span',
      { class: 'brand' },
      el('img', { src: 'wheel.svg', alt: '' }),
      el('b', {}, 'Millrace'),
      'playground',
    ),
    el('nav', { 'aria-label': 'Views' }, ...links),
    themePicker(),
  );
}
