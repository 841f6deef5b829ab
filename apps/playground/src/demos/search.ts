import { catchError, computed, debounce, fromEvent, map, reflex, switchMap } from 'millrace';
import type { Example } from '../explorer/examples';
import { checkbox, slider } from '../page/controls';
import { el } from '../page/dom';
import { type LoggedRequest, SearchServer } from './search-server';

const MOST_HITS = 6;
const OUTLINE = `const term = reflex({ initialValue: 'map' });
const results = switchMap(debounce(term, 250), (query, _, { signal }) => search(query, signal));
const shown = catchError(results, (error) => error);`;

/** Search as you type: a pause in the typing sends a request, which cancels the one before. */
export function searchDemo(): HTMLElement {
  const server = new SearchServer();
  const term = reflex({ initialValue: 'map' });
  const results = switchMap(debounce(term, 250), (query, _, { signal }) => server.search(query, signal));
  const shown = catchError(results, (error: Error) => error);

  const field = el('input', { type: 'search', value: term.value, 'aria-label': 'Search the operators' });
  fromEvent(field, 'input').subscribe(() => term.setValue(field.value.trim()));

  const status = computed([shown, server.log], ([outcome, [request]]) => {
    if (!outcome || request.state === 'waiting') return 'Searching…';
    if (outcome instanceof Error) return `${outcome.message}. Keep typing: an error does not end a value.`;
    return `${outcome.length} ${outcome.length === 1 ? 'operator matches' : 'operators match'} “${request.query}”`;
  });
  const hits = el('ul', { class: 'hits' });
  // The last good hits stay on show through a failure.
  shown.subscribe((outcome) => {
    if (Array.isArray(outcome)) hits.replaceChildren(...outcome.slice(0, MOST_HITS).map(hit));
  });
  const requests = el('ol', { class: 'requests', 'aria-label': 'Requests' });
  server.log.subscribe((log) => requests.replaceChildren(...log.map(logLine)));

  return el(
    'section',
    { class: 'demo', 'aria-label': 'Search as you type' },
    el('h2', {}, 'Search as you type'),
    el('p', {}, 'Type faster than the server answers, or take it down, and watch the requests.'),
    el(
      'div',
      { class: 'card search' },
      el(
        'div',
        {},
        field,
        el(
          'p',
          { role: 'status', class: map(shown, (outcome) => outcome instanceof Error && 'failure') },
          status,
        ),
        hits,
      ),
      el(
        'div',
        { class: 'server' },
        slider('Server delay', server.latency, { min: 0, max: 3000, step: 100, unit: 'ms' }),
        checkbox('Server is down', server.down),
        requests,
      ),
      el('pre', {}, OUTLINE),
    ),
  );
}

function hit({ name, summary }: Example): HTMLElement {
  return el('li', {}, el('a', { href: `#explorer/${name}` }, name), el('span', {}, summary));
}

function logLine({ query, state }: LoggedRequest): HTMLElement {
  return el('li', {}, el('code', {}, `?q=${query}`), el('span', { class: `state ${state}` }, state));
}
