import { combine, fromEvent, map, type ReadonlyReflex, reflex } from 'millrace';
import { el } from '../page/dom';
import { type Example, examples, groups } from './examples';

const addressOf = (name: string): string => `#explorer/${name}`;

/** The list of examples, with a filter. It is one tab stop, and the arrow keys move within it. */
export function exampleList(current: ReadonlyReflex<Example | undefined>): HTMLElement {
  const query = reflex({ initialValue: '' });
  const matches = map(query, (text) => examples.filter(({ name }) => name.toLowerCase().includes(text)));
  const tabStop = map(
    combine([matches, current]),
    ([shown, open]) => shown.find((one) => one === open) ?? shown[0],
  );
  const links = new Map<Example, HTMLAnchorElement>();

  const sections = Object.entries(groups).map(([title, members]) => {
    const items = members.map((example) => {
      const link = el(
        'a',
        {
          href: addressOf(example.name),
          hidden: map(matches, (shown) => !shown.includes(example)),
          tabindex: map(tabStop, (stop) => (stop === example ? 0 : -1)),
          'aria-current': map(current, (open) => open === example && 'true'),
        },
        example.name,
      );
      links.set(example, link);
      return link;
    });
    const hidden = map(matches, (shown) => !members.some((example) => shown.includes(example)));
    return el('section', { hidden }, el('h2', {}, title), ...items);
  });

  const search = el('input', {
    type: 'search',
    placeholder: 'Find an operator',
    'aria-label': 'Find an operator',
  });
  const none = el('p', { hidden: map(matches, (shown) => shown.length > 0) }, 'No operator has that name.');
  const list = el(
    'nav',
    { class: 'examples', 'aria-label': 'Examples' },
    search,
    el('div', {}, ...sections, none),
  );

  fromEvent(search, 'input').subscribe(() => query.setValue(search.value.trim().toLowerCase()));
  fromEvent<KeyboardEvent>(list, 'keydown').subscribe((event) => {
    const stops = [search, ...matches.value.map((example) => links.get(example)!)];
    const index = stops.findIndex((stop) => stop === event.target);
    if (event.key === 'ArrowDown') stops[index + 1]?.focus();
    else if (event.key === 'ArrowUp') stops[index - 1]?.focus();
    else if (event.key === 'Enter' && index === 0) {
      const best = matches.value.find(({ name }) => name.toLowerCase() === query.value) ?? matches.value[0];
      links.get(best)?.click();
    } else return;
    event.preventDefault();
  });
  // The list is not on the page yet when the first example arrives.
  current.subscribe((open) =>
    requestAnimationFrame(() => links.get(open!)?.scrollIntoView({ block: 'nearest' })),
  );
  return list;
}

/** The same for a narrow screen, as a drop-down. */
export function exampleMenu(current: ReadonlyReflex<Example | undefined>): HTMLElement {
  const menu = el(
    'select',
    { class: 'example-menu', 'aria-label': 'Example' },
    el('option', { value: '', disabled: true }, 'Choose an example'),
    ...Object.entries(groups).map(([label, members]) =>
      el('optgroup', { label }, ...members.map(({ name }) => el('option', {}, name))),
    ),
  );
  current.subscribe((example) => (menu.value = example?.name ?? ''));
  fromEvent(menu, 'change').subscribe(() => (location.hash = addressOf(menu.value)));
  return menu;
}
